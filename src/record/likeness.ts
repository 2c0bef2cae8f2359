import { equal, exactNumber, isBlank, isContainer, own, type Json } from '../paths/index.js';

export const textOf = (value: unknown): string =>
  value instanceof Date ? value.toJSON() : `${(value as string) ?? ''}`.replace(/\r\n?/g, '\n');

const sameNumber = (a: string, b: string): boolean =>
  !!a.trim() && !!b.trim() && exactNumber(a) === exactNumber(b);

const isTrue = (text: string): boolean => !/^(false|0|off|no|)$/i.test(text);

/** Whether a date or time input would show a timestamp so. */
function isCutFrom(shown: string, stamp: string): boolean {
  if (/^\d{4}-\d\d(-\d\d)?$/.test(shown)) return /^[-T ]/.test(stamp.split(shown)[1] ?? '');
  const rest = /\d\d:\d\d/.test(shown) ? stamp.replace(' ', 'T').split(shown)[1] : undefined;
  return rest !== undefined && /^(:00)?(\.?0+)?(Z|[+-][\d:]+)?$/.test(rest);
}

/**
 * Whether a field's value and a record's are one value in two spellings, as `"7"` and `7` are.
 * Of two objects, only the keys that both have count.
 */
export function alike(shown: unknown, given: unknown, same = alike): boolean {
  if (equal(shown, given) || (isBlank(shown) && isBlank(given))) return true;
  if (isContainer(shown) && isContainer(given)) {
    if (Array.isArray(shown) && shown.length !== given.length) return false;
    return Object.keys(shown).every((key) => !(key in given) || same(shown[key], given[key]));
  }
  if (isContainer(shown) || isContainer(given)) return given === null && isEmpty(shown);
  const [a, b] = [textOf(shown), textOf(given)];
  const types = [typeof shown, typeof given];
  if (types.includes('boolean')) return isTrue(a) === isTrue(b);
  return a === b || (types.includes('number') ? sameNumber(a, b) : isCutFrom(a, b));
}

/** What tells one record from another, or `''`. */
export const idOf = (record: unknown): string =>
  ['id', '_id', 'uuid', 'pk']
    .map((key) => own(record, key))
    .map((id) => (isContainer(id) ? '' : textOf(id)))
    .find(Boolean) ?? '';

/** Whether nothing is filled in or ticked. */
export const isEmpty = (value: unknown): boolean =>
  isContainer(value) ? Object.values(value).every(isEmpty) : !value && value !== 0;

/** Whether a server only tidied what it was sent: its spaces, a number's zeros, a list's order. */
export function isTidied(sent: unknown, reply: unknown): boolean {
  if (Array.isArray(sent) && Array.isArray(reply))
    return equal(sent.map(textOf).sort(), reply.map(textOf).sort()) && !sent.some(isContainer);
  if (isContainer(sent) || isContainer(reply)) return false;
  const [a, b] = [sent, reply].map((value) => textOf(value).replace(/\s+/g, ' ').trim());
  return a === b || sameNumber(a!, b!) || alike(sent, reply);
}

/** A record's value, as a field that gave `model` would give it. */
export function spelledLike(model: unknown, given: unknown): Json {
  if (Array.isArray(model) && Array.isArray(given))
    return given.map((item) => spelledLike(model[0], item));
  if (isContainer(given) || isContainer(model)) return given as Json;
  const text = textOf(given);
  if (typeof model === 'boolean') return isTrue(text);
  if (typeof model === 'number') return text.trim() ? exactNumber(text) : null;
  return typeof model === 'string' ? text : (given as Json);
}

/** `alike`, which also knows how the fields showed a record: 1.23 may stand for its 1.23456. */
export function alikeAsIn(record: unknown, value: unknown): (a: unknown, b: unknown) => boolean {
  const pairs = new Set<string>();
  const learn = (shown: unknown, given: unknown): void => {
    if (shown === undefined || equal(shown, given)) return;
    const isLeaf = !isContainer(given) || (Array.isArray(given) && !given.some(isContainer));
    if (isLeaf) pairs.add(JSON.stringify([shown, given]));
    else for (const key in given) learn(own(shown, key), own(given, key));
  };
  learn(value, record);
  const same = (shown: unknown, given: unknown): boolean =>
    alike(shown, given, same) || pairs.has(JSON.stringify([shown, given]));
  return same;
}
