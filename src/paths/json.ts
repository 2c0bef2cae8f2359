import { rowTag, tagRows } from './row-tags.js';

export type Json = string | number | boolean | null | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

const MAX_DEPTH = 200;
const MAX_VALUES = 5e6;

/** True for objects and arrays. A `Date` counts as a single value. */
export const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !(value instanceof Date);

export const isObject = (value: unknown): value is JsonObject =>
  isContainer(value) && !Array.isArray(value);

export const isBlank = (value: unknown): boolean =>
  value == null || value === '' || (Array.isArray(value) && !value.length);

export const toList = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : isBlank(value) ? [] : [value];

/** Looks up a key without reaching the prototype. */
export const own = (source: unknown, key: string): unknown =>
  isContainer(source) && Object.hasOwn(source, key) ? source[key] : undefined;

export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isContainer(a) || !isContainer(b)) return false;
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  }
  const keys = Object.keys(a);
  return (
    !Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && equal(a[key], b[key]))
  );
}

/** Copies what is already JSON. */
export function clone<T extends Json>(value: T): T {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return tagRows(value.map(clone), rowTag(value)) as T;
  const copy: JsonObject = { ...value };
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = clone(copy[key]);
  return copy as T;
}

/**
 * Copies any value into plain data, and throws a `TypeError` on a cycle or an absurd size.
 * `onLoss` hears of what JSON can't carry. With `keepDates`, a `Date` stays one.
 */
export function toJson(
  source: unknown,
  onLoss?: (what: string, path: string[]) => void,
  keepDates?: boolean,
): Json {
  const parents: unknown[] = [];
  const path: string[] = [];
  let budget = MAX_VALUES;
  const lose = (what: string): null => (onLoss?.(what, [...path]), null);

  const copy = (value: unknown): unknown => {
    if (value instanceof Date) {
      return isNaN(+value) ? lose('an invalid Date') : keepDates ? value : value.toJSON();
    }
    if (isContainer(value) && typeof value.toJSON === 'function') value = value.toJSON();
    if (typeof value === 'number') return isFinite(value) ? value + 0 : lose(`${value}`);
    if (typeof value === 'bigint') return `${value}`;
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (!isContainer(value)) return null;

    const list = Array.isArray(value) ? value : value instanceof Set && [...value];
    const keys = list ? [] : Object.keys(value);
    if (parents.includes(value)) throw new TypeError(`"${path.join('.')}" makes a cycle`);
    if ((budget -= (list || keys).length) < 0 || parents.push(value) > MAX_DEPTH) {
      throw new TypeError('the value is too large or too deep');
    }
    const result: Record<string, unknown> = {};
    for (const key of keys) {
      const item = value[key];
      if (key === '__proto__') lose('the key __proto__');
      else if (item !== undefined && typeof item !== 'function') result[key] = child(item, key);
    }
    const items = list && tagRows(Array.from(list, child), rowTag(list));
    parents.pop();
    return items || result;
  };
  const child = (value: unknown, key: string | number): unknown => {
    if (typeof value === 'string') return value;
    path.push(`${key}`);
    value = copy(value);
    path.pop();
    return value;
  };
  return copy(source) as Json;
}
