// Rows as PHP pages often write them: `id[]`, `sku[]` and `qty[]`, side by side.
import type { Group, PlanNode, Slot } from '../../core/index.js';
import { own, toList, type Json, type JsonObject } from '../../paths/index.js';

const isColumn = (node: PlanNode): node is Slot =>
  node.form === 'list' && node.all.every(({ kind }) => kind === 'value' || kind === 'hidden');

/** A group's parallel lists. The first is the hidden one that has the rows' keys. */
export function columnsOf({ shown }: Group): Slot[] {
  const lists = shown.filter(isColumn);
  const hidden = lists.filter(({ all }) => all.every(({ kind }) => kind === 'hidden'));
  const keys = hidden.find(({ key }) => key === 'id') ?? hidden[0];
  const others = lists.filter((list) => list !== keys && list.all.length === keys?.all.length);
  return others.length ? [keys!, ...others] : [];
}

/** The lists as rows; none, unless they are of one length. */
export function toRows(data: unknown, names: string[]): JsonObject[] {
  const lists = names.map((name) => toList(own(data, name)) as Json[]);
  if (lists.some(({ length }) => length !== lists[0]!.length)) return [];
  return lists[0]!.map((_, i) => Object.fromEntries(names.map((name, j) => [name, lists[j]![i]!])));
}

export const toColumns = (rows: JsonObject[], names: string[]): JsonObject =>
  Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name]!)]));
