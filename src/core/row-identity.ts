import { matchKey, recall, rowHost } from '../fields/index.js';
import { own, rowTag, tagRows, type RowTag } from '../paths/index.js';
import { leftoverOf } from './leftovers.js';
import { firstElement, type Group } from './nodes.js';

// A merge must know which row on screen each item is, since a new row has no key to tell by.

/** What an array that was read from this group says of its rows. */
export function tagOf(group: Group): RowTag {
  const { host } = group;
  const key = (host?.element.key as string | undefined) || 'id';
  if (group.tag?.key === key) return group.tag;
  return (group.tag = {
    key,
    rows: host ? host.rows!.map(([row]) => row) : group.shown.map(firstElement),
    hiddenKey: (row) => own(recall(row as Node).leftovers?.[host ? 0 : group.depth + 1], key),
  });
}

/** Puts a host's rows in the order that merged data asks for. Returns whether any changed. */
export function arrangeRows(group: Group, data: unknown): boolean {
  const tag = rowTag(data);
  if (!tag?.arranges) return false;
  const host = rowHost(group.host!.element)!;
  const before = tagOf(group).rows;
  if (tag.rows.length === before.length && tag.rows.every((row, i) => row === before[i]))
    return false;
  host.arrange(tag.rows);
  tagRows(data as object, { ...tag, arranges: false });
  return true;
}

/** Whether merged data has another row, or none, at this place of an array that can't move rows. */
export function isDisplaced(group: Group, data: unknown, key: string): boolean {
  const tag = rowTag(data);
  return (
    !!tag?.arranges &&
    !group.host &&
    group.form === 'array' &&
    tag.rows[+key] !== tagOf(group).rows[+key]
  );
}

/** Whether a merge has already said which row each item is. */
const isPaired = (data: unknown): boolean => rowTag(data)?.arranges !== undefined;

const keyIn = (group: Group, item: unknown): string => matchKey(own(item, tagOf(group).key));

/** The key of a row that reads as `shown`, or `''`. */
const keyOfRow = (row: Group, shown: unknown): string =>
  keyIn(row.parent!, shown) || keyIn(row.parent!, leftoverOf(row));

/**
 * Moves rows that have sections to the items with their key, or else their content, so that hidden
 * text stays with its row. Returns whether any moved.
 */
export function followItems(
  group: Group,
  items: unknown[],
  read: (row: Group) => unknown,
): boolean {
  const rows = group.children.filter((row): row is Group => !!row.children);
  if (isPaired(items) || rows.length < group.children.length) return false;
  if (!rows.some((row) => row.sectioned)) return false;
  const wanted = items.map((item) => keyIn(group, item) || JSON.stringify(item));
  const places: (number | undefined)[] = [];
  const strays: number[] = [];
  const waiting = new Map<string, number[]>();
  const signs = rows.map((row) => {
    const shown = read(row);
    return [keyOfRow(row, shown), JSON.stringify(shown)];
  });
  wanted.forEach((sign, i) => {
    if (signs[i]?.includes(sign)) places[i] = i;
    else if (!waiting.get(sign)?.push(i)) waiting.set(sign, [i]);
  });
  signs.forEach(([key, content], from) => {
    if (places[from] === from) return;
    const to = waiting.get(key!)?.shift() ?? waiting.get(content!)?.shift();
    if (to === undefined) strays.push(from);
    else places[to] = from;
  });
  if (places.every((from, to) => from === to)) return false;
  for (const from of strays) places[from] ??= from;
  const elements = tagOf(group).rows;
  const host = rowHost(group.host!.element)!;
  host.arrange(items.map((_, to) => elements[places[to] ?? -1]));
  return host.rows().some((row, i) => row !== elements[i]);
}

/** Whether an array's data gives a row that has a key another one, or none. */
export function isRekeyed(row: Group, data: unknown, read: (row: Group) => unknown): boolean {
  const item = own(data, row.key);
  if (isPaired(data) || own(item, tagOf(row.parent!).key) === undefined) return false;
  const key = keyOfRow(row, read(row));
  return !!key && key !== keyIn(row.parent!, item);
}
