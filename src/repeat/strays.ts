import { recall, reportOnce } from '../fields/index.js';
import type { RowNames } from './names.js';

const NAMED = '[name],[data-name]';
const HIDDEN = 'input[type=hidden]';

const namedIn = (element: Element): Element[] =>
  element.matches(NAMED) ? [element] : [...element.querySelectorAll(NAMED)];

/** Puts an input into a row. A table row has room only in its cells. */
export function putInto(row: Element, input: Element): void {
  ((row.localName === 'tr' && row.lastElementChild) || row).append(input);
}

/** Knows rows by the index that the server gave them, which their names lose when they move. */
export class Strays {
  #names: RowNames;
  #origins = new WeakMap<Element, string>();

  constructor(names: RowNames) {
    this.#names = names;
  }

  /** How the server began the names of this row or input, as `lines[3]`; `''` if it didn't. */
  originOf(element: Element): string {
    if (recall(element).isRow) return this.#origins.get(element) ?? '';
    const origin = namedIn(element)
      .map((field) => this.#names.rowOf(field.getAttribute('name') ?? ''))
      .find(Boolean);
    this.#origins.set(element, origin ?? '');
    return origin ?? '';
  }

  /** PHP pages may write `lines[17][sku]` for the row with the id 17, which renumbering loses. */
  reportLostKeys(host: Element & { key: string }, rows: Element[]): void {
    const indexOf = (row: Element): number => Number(/(\d+)\]?$/.exec(this.originOf(row))?.[1]);
    // Scripts number new rows by the clock.
    const row = rows.find((each) => indexOf(each) > rows.length && indexOf(each) < 1e11);
    if (!row) return;
    const message = `renumbers ${this.originOf(row)}. If that number is the row's id, put it in a hidden "${host.key}" input.`;
    reportOnce(host, 'unkept-key', message);
  }

  /**
   * Moves hidden inputs into the row that their names point to. Rails writes a row's `id` after
   * the row, and ASP.NET a checkbox's `false` at the end of the form, which is then `scope`.
   */
  gather(container: Element, scope: Element | null): void {
    const children = [...container.children];
    const fresh = children.filter((child) => !recall(child).isRow && this.originOf(child));
    if (!fresh.length) return;
    const loose = new Set(
      fresh.filter((child) => namedIn(child).every((el) => el.matches(HIDDEN))),
    );
    for (const input of scope?.querySelectorAll(HIDDEN) ?? [])
      if (!container.contains(input) && !recall(input).rowName) loose.add(input);

    const rows = new Map<string, Element>();
    for (const child of children) {
      const origin = this.#origins.get(child);
      if (origin && !child.matches(NAMED) && !(loose.has(child) && rows.has(origin)))
        rows.set(origin, child);
    }
    for (const stray of loose) {
      const row = rows.get(this.originOf(stray));
      if (row && row !== stray) putInto(row, stray);
    }
  }
}
