import { pathOf, slotsByElement, type Plan } from '../core/index.js';
import { equal, pathKey, toJson, valueAt, type JsonObject } from '../paths/index.js';
import { alike, earlierAt, type Conflict } from '../record/index.js';

/** A result is nobody's edit, so it can't be in conflict. */
export function withoutResults({ slots }: Plan, conflicts: Conflict[]): Conflict[] {
  if (!conflicts.length) return conflicts;
  const results = new Set(slots.flatMap((slot) => (slot.computed ? pathKey(pathOf(slot)) : [])));
  return conflicts.filter(({ path }) => !results.has(pathKey(path)));
}

/** The edits that left the value, as a merge hid their section. */
export function hiddenEdits(
  [before, after]: [Plan, Plan],
  base: JsonObject,
  mine: JsonObject,
): Conflict[] {
  return (before === after ? [] : before.slots).flatMap((slot) => {
    const now = slot.conditional && slot.live && slotsByElement(after).get(slot.all[0]!.element);
    if (!now || now.live) return [];
    const edit = valueAt(mine, pathOf(slot));
    const isEdit = !equal(edit, valueAt(base, pathOf(slot)));
    return isEdit ? { path: pathOf(now), mine: toJson(edit), theirs: null } : [];
  });
}

/**
 * The edits that a merge carried into a stand-in, as it hid the field that they were made in.
 * `next` is the record without the person's edits.
 */
export function strayEdits(
  [before, after]: [Plan, Plan],
  next: JsonObject,
  shown: JsonObject,
): Conflict[] {
  return (before === after ? [] : before.slots).flatMap((slot) => {
    const now = slot.conditional && slot.live && slotsByElement(after).get(slot.all[0]!.element);
    if (!now || !now.live || now.computed) return [];
    const elements = slot.fields.map(({ element }) => element);
    if (now.fields.some(({ element }) => elements.includes(element))) return [];
    const path = pathOf(now);
    const [mine, theirs] = [valueAt(shown, path), earlierAt(next, shown, path)];
    return alike(mine, theirs) ? [] : { path, mine: toJson(mine), theirs: toJson(theirs) };
  });
}
