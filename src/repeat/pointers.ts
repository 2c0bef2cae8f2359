import type { RowNames } from './names.js';

// ASP.NET has hidden inputs whose value names a row. `__Invariant` says which numbers are written
// with a point whatever the culture, and `Lines.Index` which rows there are.

const pointersIn = (row: Element, name: string): HTMLInputElement[] =>
  [...row.querySelectorAll<HTMLInputElement>('input[type=hidden]')].filter(
    (input) => input.name === '__Invariant' || input.name === `${name}.Index`,
  );

/** Keeps a row's pointers out of its value, and so under their own names. */
export function setPointersAside(row: Element, name: string): void {
  for (const input of pointersIn(row, name)) input.toggleAttribute('data-form-ignore', true);
}

export function repoint(row: Element, name: string, index: number, names: RowNames): void {
  for (const input of pointersIn(row, name)) {
    const before = names.rowOf(input.value);
    if (input.name !== '__Invariant') input.value = `${index}`;
    else if (before) input.value = names.prefix(index) + input.value.slice(before.length);
  }
}
