// A Django formset with no repeat around it. Its names, such as `lines-0-sku`, are flat keys.
import type { JsonObject } from '../../paths/index.js';

/** Django takes no more forms than this, unless it is told to. */
const MAX_FORMS = 2000;

/** The prefixes of the formsets among a value's keys. A repeat keeps its counts out of there. */
export const stemsOf = (data: JsonObject): string[] =>
  Object.keys(data).flatMap((name) => /^(.+)-TOTAL_FORMS$/.exec(name)?.[1] ?? []);

export const countOf = (data: JsonObject, stem: string, count: 'TOTAL' | 'INITIAL'): number =>
  Math.min(Number(data[`${stem}-${count}_FORMS`]) || 0, MAX_FORMS);

/** A name's row in this formset, and its key there. `initial-lines-0-day` has the key ` day`. */
export function splitName(name: string, stem: string): [row: number, key: string] | undefined {
  const [, head, rest] = /^(initial-)?(.*)$/s.exec(name)!;
  const match = rest!.startsWith(stem) && /^-(\d+)-(.+)$/s.exec(rest!.slice(stem.length));
  return match ? [+match[1]!, (head ? ' ' : '') + match[2]!] : undefined;
}

export function flatRows(data: JsonObject, stem: string, count: number): JsonObject[] {
  const rows = Array.from({ length: count }, (): JsonObject => ({}));
  for (const [name, value] of Object.entries(data)) {
    const [row, key] = splitName(name, stem) ?? [count, ''];
    if (row < count) rows[row]![key] = value;
  }
  return rows;
}

/** `data` with these rows for the formset's, of which Django has the first `initial`. */
export function withFlatRows(
  data: JsonObject,
  stem: string,
  rows: JsonObject[],
  initial: number,
): JsonObject {
  const result = Object.fromEntries(Object.entries(data).filter(([key]) => !splitName(key, stem)));
  rows.forEach((row, i) => {
    for (const [key, value] of Object.entries(row))
      result[`${key[0] === ' ' ? 'initial-' : ''}${stem}-${i}-${key.trimStart()}`] = value;
  });
  // The rows on screen are as many as before.
  delete result[`${stem}-TOTAL_FORMS`];
  result[`${stem}-INITIAL_FORMS`] = `${initial}`;
  return result;
}
