import { dataOf, valueOf } from '../core/index.js';
import { rowHost, type Receipt } from '../fields/index.js';
import { fieldsByPath } from '../form/index.js';
import { isContainer, rowTag, tagRows, valueAt, type JsonObject } from '../paths/index.js';
import type { Sent } from './judge.js';

/** A value without some of its rows, at any depth. */
function without<T>(value: T, isGone: (row: object | undefined) => boolean): T {
  if (!isContainer(value)) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([k, v]) => [k, without(v, isGone)])) as T;
  const tag = rowTag(value);
  const items = value.filter((_, i) => !isGone(tag?.rows[i])).map((v) => without(v as T, isGone));
  return tagRows(items, tag && { ...tag, rows: tag.rows.filter((row) => !isGone(row)) }) as T;
}

/** Tells a form's repeats that their rows are being sent, and then what came of it. */
export class Receipts {
  #sent: Sent;
  #receipts: Receipt[];

  constructor(sent: Sent) {
    const data = dataOf(sent.plan, sent.value);
    this.#sent = sent;
    this.#receipts = fieldsByPath(sent.plan).flatMap(({ path, fields: [field] }) => {
      const items = field!.rows && valueAt(data, path);
      const rows = rowTag(items)?.rows as Element[] | undefined;
      return (rows && rowHost(field!.element)!.sending?.(rows, items as unknown[])) ?? [];
    });
  }

  /** The value as the server has it if it accepts: without the rows that are marked as removed. */
  get outcome(): JsonObject {
    const { plan, value } = this.#sent;
    const doomed = new Set<unknown>(this.#receipts.flatMap((receipt) => receipt.doomed));
    if (!doomed.size) return value;
    return valueOf(
      plan,
      without(dataOf(plan, value), (row) => doomed.has(row)),
    );
  }

  settle(isAccepted: boolean): void {
    for (const receipt of this.#receipts) receipt.settle(isAccepted);
  }
}
