import { recall, rowHost } from '../fields/index.js';
import { own, rowTag, tagRows, type RowTag } from '../paths/index.js';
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
