// Rows outside a repeat can't move or go, while the server's copy renumbers its own at each save.
// So each keeps its place on screen, and takes its part of the copy from wherever that stands.
import type { Group, PlanNode } from '../../core/index.js';
import {
  isBlank,
  isIndex,
  isObject,
  own,
  pathKey,
  rowTag,
  toList,
  type Json,
  type JsonObject,
} from '../../paths/index.js';
import { alike, followRows, rowsOf } from '../../record/index.js';
import { columnsOf, toColumns, toRows } from './columns.js';
import { countOf, flatRows, stemsOf, withFlatRows } from './flat-formsets.js';
import type { PageRecord } from './record.js';

const isMarked = (row: unknown): boolean =>
  isObject(row) &&
  Object.entries(row).some(([key, mark]) => /^_?(destroy|delete)$/i.test(key) && alike(true, mark));

/** For each row that was sent, the server's version, if it has one. */
function counterparts(sent: Json[], stored: Json[], key: string): (Json | undefined)[] {
  const [ours, theirs] = [rowsOf([...sent], key), rowsOf([...stored], key)];
  const keys = new Set(theirs.map((row) => row.key));
  const kept = ours.filter((row) => keys.has(row.key) || !isMarked(row.item));
  const pairs = followRows(kept, theirs, key, true);
  return ours.map((row) => pairs.get(row)?.item);
}

/** A deleted row stays ticked and loses its key, so that to send it again does nothing. */
const unstored = (row: Json, key: string): Json =>
  isMarked(row) && !isBlank(own(row, key)) ? { ...(row as JsonObject), [key]: '' } : row;

function columnsInPlace(group: Group, sent: unknown, theirs: unknown): JsonObject {
  const names = columnsOf(group).map(({ key }) => key);
  if (!names[0]) return {};
  const [key, rows] = [names[0], toRows(sent, names)];
  const stored = toRows(theirs, names).filter((row) => !isBlank(row[key]));
  const found = counterparts(rows, stored, key) as (JsonObject | undefined)[];
  return toColumns(
    rows.map((row, i) => found[i] ?? row),
    names,
  );
}

function inPlace(node: PlanNode, sent: unknown, theirs: unknown): unknown {
  if (!node.children) return theirs;
  if (node.form === 'object') {
    const data = { ...(theirs as JsonObject) };
    for (const child of node.shown) {
      const part = inPlace(child, own(sent, child.key), own(theirs, child.key));
      if (part !== undefined) data[child.key] = part as Json;
    }
    return { ...data, ...columnsInPlace(node, sent, theirs) };
  }
  if (!node.children.some((child) => child.children)) return theirs;
  const [rows, stored] = [toList(sent) as Json[], toList(theirs) as Json[]];
  const key = rowTag(sent)?.key ?? 'id';
  const found = counterparts(rows, stored, key);
  const fitted = node.shown.map((child, i) => found[i] && inPlace(child, rows[i], found[i]));
  if (!node.host) return rows.map((row, i) => fitted[i] ?? unstored(row, key));
  const inner = new Map(found.map((row, i) => [row, fitted[i]]));
  return theirs && stored.map((row) => inner.get(row) ?? row);
}

/** Whether the page has a row, named by its id as in `lines[20][sku]`, that the screen lacks. */
export const hasUnplacedRow = (node: PlanNode, theirs: unknown): boolean =>
  node.form === 'object' &&
  isObject(theirs) &&
  (node.children.some((child) => hasUnplacedRow(child, own(theirs, child.key))) ||
    Object.keys(theirs).some((key) => isIndex(key) && !node.children.some((c) => c.key === key)));

/** A formset's primary key: `id`, or else the first hidden field that tells its rows apart. */
function keyOf(stem: string, stored: JsonObject[], hidden: Set<string>): string {
  const tells = (key: string): boolean =>
    hidden.has(pathKey([`${stem}-0-${key}`])) &&
    new Set(stored.map((row) => row[key])).size === stored.length;
  const keys = Object.keys(stored[0] ?? {});
  return keys.includes('id') ? 'id' : (keys.find(tells) ?? 'id');
}

/**
 * A page's record, with its rows in the places that they were sent from. `misfits` hears of each
 * formset in which a saved row stands below an unsaved one, which Django can't be told.
 */
export function fitFixedRows(
  { data, hidden }: PageRecord,
  tree: PlanNode,
  sent: JsonObject,
  misfits: (stem: string) => void,
): JsonObject {
  let fitted = inPlace(tree, sent, data) as JsonObject;
  for (const stem of stemsOf(sent)) {
    const rows = flatRows(sent, stem, countOf(sent, stem, 'TOTAL'));
    const stored = flatRows(fitted, stem, countOf(fitted, stem, 'INITIAL'));
    const key = keyOf(stem, stored, hidden);
    const found = counterparts(rows, stored, key);
    const before = countOf(sent, stem, 'INITIAL');
    const initial = Math.max(before, found.findLastIndex(Boolean) + 1);
    if (rows.slice(0, initial).some((row, i) => i >= before && !found[i] && !isMarked(row)))
      misfits(stem);
    const placed = rows.map((row, i) => found[i] ?? unstored(row, key));
    fitted = withFlatRows(fitted, stem, placed as JsonObject[], initial);
  }
  return fitted;
}
