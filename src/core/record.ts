import { causeOf, report } from '../fields/index.js';
import { parseJson, toJson, type JsonObject, type Path } from '../paths/index.js';
import { nestEntries, type EntrySource } from './from-entries.js';
import { resolveSettings, type Options } from './options.js';

/** Checks and copies a record, its JSON text or its entries, before any field changes. */
export function toRecord(source: unknown, root: Node, options?: Options): JsonObject {
  const skipped = (what: string, path?: Path): void =>
    report(root, 'unsafe-value', `was given ${what}, which is skipped.`, path);
  try {
    // Trimming also drops a byte-order mark.
    const record: unknown = typeof source === 'string' ? parseJson(source.trim()) : source;
    if (record === null) return {};
    const kind = Object.prototype.toString.call(record).slice(8, -1);
    if (kind === 'FormData' || kind === 'URLSearchParams')
      return nestEntries(record as EntrySource, resolveSettings(root, options), skipped);
    if (kind !== 'Object') throw new TypeError(`expected an object, got ${kind}`);
    return toJson(record, skipped, true) as JsonObject;
  } catch (error) {
    const prefix = error instanceof SyntaxError ? 'bad JSON: ' : '';
    throw new TypeError(`Cannot populate the form: ${prefix}${causeOf(error)}`, { cause: error });
  }
}
