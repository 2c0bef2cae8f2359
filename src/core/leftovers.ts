import { recall, remember } from '../fields/index.js';
import { toJson, withPaths, type JsonObject, type Path } from '../paths/index.js';
import type { Group } from './nodes.js';

// The parts of a record that no field took. They wait for late fields, and serve `keep-unknown`.

// Nested groups may share an anchor, so each has its depth.
const place = (group: Group): number => (group.parent?.host ? 0 : group.depth);

export const leftoverOf = (group: Group): unknown =>
  group.anchor && recall(group.anchor).leftovers?.[place(group)];

/** What a group's leftover has at this path, in its place in an object. */
export const awaitedPart = (group: Group, path: Path): JsonObject =>
  withPaths({}, toJson(leftoverOf(group) ?? {}) as JsonObject, [path]);

export function keepLeftover(group: Group, leftover: unknown): void {
  const kept = recall(group.anchor!).leftovers ?? [];
  if (leftover === kept[place(group)]) return;
  kept[place(group)] = leftover;
  remember(group.anchor!, 'leftovers', kept);
}
