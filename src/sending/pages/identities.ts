import {
  equal,
  isBlank,
  isObject,
  own,
  rowTag,
  toList,
  type JsonObject,
} from '../../paths/index.js';
import { isEmpty, isTidied } from '../../record/index.js';
import { placeOf, type PageRecord } from './record.js';

const OTHER = Symbol();

/**
 * If a page shows what was sent, gives that with what only the server could add: the keys of new
 * rows, and hidden values such as a version. Rows stay in the order in which they were sent.
 */
export function withIdentities(
  sent: JsonObject,
  before: JsonObject,
  { data, hidden }: PageRecord,
): JsonObject | undefined {
  function rows(mine: unknown[], old: unknown, theirs: unknown[], path: string[]): unknown {
    const key = rowTag(mine)?.key ?? 'id';
    const keyOf = (row: unknown): string => `${(own(row, key) as string) ?? ''}`;
    const byKey = new Map(theirs.map((row) => [keyOf(row), row]));
    const fresh = new Set(theirs);
    for (const row of mine) if (keyOf(row)) fresh.delete(byKey.get(keyOf(row)));
    // A server skips a new row that was left as it was offered.
    const isSkipped = (row: unknown): boolean =>
      toList(old).some((other) => equal(other, row)) ||
      Object.entries(row ?? {}).every(
        ([k, v]) => isEmpty(v) || hidden.has(placeOf([...path, '0', k])),
      );
    const result = [];
    for (const row of mine) {
      const candidates = keyOf(row) ? [byKey.get(keyOf(row)) ?? []].flat() : fresh;
      let found: unknown = OTHER;
      for (const other of candidates) {
        found = join(row, row, other, [...path, '0']);
        if (found === OTHER) continue;
        fresh.delete(other);
        break;
      }
      if (found === OTHER && (keyOf(row) || !isSkipped(row))) return OTHER;
      result.push(found === OTHER ? row : found);
    }
    return fresh.size ? OTHER : result;
  }

  function join(mine: unknown, old: unknown, theirs: unknown, path: string[]): unknown {
    if (theirs === undefined) return mine;
    if (hidden.has(placeOf(path)) && (isBlank(mine) || equal(mine, old)))
      return path.includes('0') && !isBlank(mine) ? mine : theirs;
    if (Array.isArray(mine) && Array.isArray(theirs) && [...mine, ...theirs].some(isObject))
      return rows(mine, old, theirs, path);
    if (!isObject(mine) || !isObject(theirs))
      return mine === undefined || isTidied(mine, theirs) || (isEmpty(mine) && isEmpty(theirs))
        ? mine
        : OTHER;
    const parts = Object.keys({ ...mine, ...theirs }).map((key) => [
      key,
      join(own(mine, key), own(old, key), own(theirs, key), [...path, key]),
    ]);
    return parts.some(([, part]) => part === OTHER)
      ? OTHER
      : Object.fromEntries(parts.filter(([, part]) => part !== undefined));
  }

  const result = join(sent, before, data, []);
  return result === OTHER ? undefined : (result as JsonObject);
}
