import {
  equal,
  isContainer,
  isObject,
  own,
  valueAt,
  type Json,
  type Path,
} from '../paths/index.js';
import { alike, isEmpty, textOf } from './likeness.js';

/** Whether two values can be compared part by part. A list of plain items is one value. */
const haveSameShape = (a: unknown, b: unknown): a is Record<string, unknown> =>
  Array.isArray(a)
    ? Array.isArray(b) && a.length === b.length && a.some(isContainer)
    : isObject(a) && isObject(b);

/** The places where `value` differs from `other`, of those that both have. */
export function differences(value: unknown, other: unknown, path: Path = []): Path[] {
  if (value === undefined || other === undefined || equal(value, other)) return [];
  if (!haveSameShape(value, other)) return [path];
  return Object.keys(value).flatMap((key) =>
    differences(value[key], own(other, key), [...path, key]),
  );
}

const letters = (value: unknown): string =>
  textOf(value)
    .normalize('NFD')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

/** `alike`, or but for case, spaces and marks: what an app makes of a text as it is typed. */
export const similar = (shown: unknown, given: unknown): boolean =>
  alike(shown, given, similar) ||
  (!isContainer(shown) && !isContainer(given) && letters(shown) === letters(given));

/** Whether `text` is `part` with something put before or after it, as a prefix or a unit is. */
export const hasAtAnEnd = (text: unknown, part: unknown): boolean =>
  typeof text === 'string' &&
  typeof part === 'string' &&
  !!part &&
  (text.startsWith(part) || text.endsWith(part));

/** The places where a record has something other than the value. */
export const disagreements = (value: unknown, record: unknown): Path[] =>
  differences(value, record).filter(
    (path) => !similar(valueAt(value, path), valueAt(record, path)),
  );

/** How many of the value's filled-in places the record has too. */
export const overlap = (value: unknown, record: unknown): number =>
  haveSameShape(value, record)
    ? Object.keys(value).reduce((sum, key) => sum + overlap(value[key], own(record, key)), 0)
    : +(record !== undefined && !isEmpty(value));

/**
 * An answer to the value `asked`, brought up to date: what has changed since stays as it is `now`.
 * So does a field that the app doesn't keep, which neither this answer nor the `last` names.
 */
export function updated(answer: unknown, asked: unknown, now: unknown, last: unknown): unknown {
  if (equal(answer, now)) return now;
  if (!haveSameShape(now, answer) || !haveSameShape(now, asked))
    return equal(asked, now) && (answer !== undefined || last !== undefined) ? answer : now;
  const sides = [answer, asked, now, last];
  const entries = Object.keys({ ...now, ...(answer as object) })
    .map((key) => [key, updated(...(sides.map((side) => own(side, key)) as [0, 0, 0, 0]))])
    .filter(([, part]) => part !== undefined);
  return Array.isArray(now) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** `data`, without the keys for which the fields that gave `model` had no place. */
export function limitedTo(model: unknown, data: Json): Json {
  if (Array.isArray(data) && Array.isArray(model) && isContainer(model[0]))
    return data.map((item, i) => limitedTo(model[i] ?? model[0], item));
  if (!isObject(data) || !isObject(model)) return data;
  const keys = Object.keys(data).filter((key) => own(model, key) !== undefined);
  return Object.fromEntries(keys.map((key) => [key, limitedTo(model[key], data[key]!)]));
}
