import type { Json } from './json.js';
import { isIndex } from './name.js';
import { buildShape, type Entry, type Shape } from './shape.js';

type Valued = Entry & { value: Json };

function valueOf({ items, list, children, rows }: Shape<Valued>): Json {
  const values = items.map((item) => item.value);
  const own = list || items[1] ? values : (values[0] ?? null);
  if (!children) return rows ? [...values, ...rows.map(valueOf)] : own;
  const entries = [...children].map(([key, child]): [string, Json] => [key, valueOf(child)]);
  // As in a plan, what is both a value and a parent has its value under "".
  if (items[0] || rows) entries.push(['', valueOf({ items, list, rows, children: undefined })]);
  return entries.every(([key], i) => isIndex(key) && +key === i)
    ? entries.map(([, value]) => value)
    : Object.fromEntries(entries);
}

/** Builds a value from paths. A path that comes twice makes a list. */
export const nest = (entries: Valued[]): Json => valueOf(buildShape(entries, () => false));
