import { causeOf, report } from '../fields/index.js';
import { parseJson, toJson, type JsonObject } from '../paths/index.js';

/** Checks and copies a record, or its JSON text, before any field changes. */
export function toRecord(source: unknown, root: Node): JsonObject {
  try {
    // Trimming also drops a byte-order mark.
    const record: unknown = typeof source === 'string' ? parseJson(source.trim()) : source;
    if (record === null) return {};
    const kind = Object.prototype.toString.call(record).slice(8, -1);
    if (kind !== 'Object') throw new TypeError(`expected an object, got ${kind}`);
    return toJson(
      record,
      (what, path) => report(root, 'unsafe-value', `was given ${what}, which is skipped.`, path),
      true,
    ) as JsonObject;
  } catch (error) {
    const prefix = error instanceof SyntaxError ? 'bad JSON: ' : '';
    throw new TypeError(`Cannot populate the form: ${prefix}${causeOf(error)}`, { cause: error });
  }
}
