import type { Group } from './nodes.js';

// The parts of a record that no field took. They wait for late fields, and serve `keep-unknown`.
// Nested groups may share an anchor, so each has its depth.
const leftovers = new WeakMap<Node, unknown[]>();

/** The rows that a host had no room for. */
export const surplusRows = new WeakMap<Element, unknown[]>();

const place = (group: Group): number => (group.parent?.host ? 0 : group.depth);

export const leftoverOf = (group: Group): unknown =>
  group.anchor && leftovers.get(group.anchor)?.[place(group)];

export function keepLeftover(group: Group, leftover: unknown): void {
  const kept = leftovers.get(group.anchor!) ?? [];
  if (leftover === kept[place(group)]) return;
  kept[place(group)] = leftover;
  leftovers.set(group.anchor!, kept);
}
