import { pathOfName, splitType, type ValueType } from '../fields/index.js';
import { dangerOf, nest, toJson, type Json, type JsonObject } from '../paths/index.js';
import type { Settings } from './options.js';

export type EntrySource = Iterable<readonly [string, unknown]>;

/** The records that are all text only because entries are. `lossless` has no types to keep there. */
export const untyped = new WeakSet<object>();

function typed(value: unknown, type: ValueType | undefined): Json {
  try {
    return toJson(type ? type.read(value as string, undefined!) : value);
  } catch {
    // Its field says what is wrong with it.
    return toJson(value);
  }
}

/** Nests names as a form's fields would. Files are left out, and `skipped` hears of unsafe names. */
export function nestEntries(
  source: EntrySource,
  settings: Settings,
  skipped: (what: string) => void,
): JsonObject {
  const entries = [...source].flatMap((entry) => {
    if (!Array.isArray(entry)) throw new TypeError('Expected pairs of a name and a value');
    const [fullName, value] = entry as unknown[];
    const [name, suffix] = splitType(`${fullName as string}`, settings);
    const parsed = pathOfName(name, settings);
    const path = parsed[0] ? parsed : [name];
    const danger = dangerOf(path);
    if (danger) skipped(`the name "${name.slice(0, 60)}", whose path goes ${danger}`);
    if (danger || !name || suffix === 'skip' || value instanceof Blob) return [];
    return { path, value: typed(value, settings.types[suffix!]) };
  });
  const record = { ...(nest(entries) as JsonObject) };
  untyped.add(record);
  return record;
}
