import {
  dataOf,
  isUnreadable,
  pathOf,
  perPlan,
  valueOf,
  type Plan,
  type Slot,
} from '../core/index.js';
import { clone, isContainer, valueAt, type JsonObject } from '../paths/index.js';
import { earlierAt } from '../record/index.js';

const mayBeUnreadable = perPlan(({ slots }) =>
  slots.filter(({ live, fields }) =>
    fields.some(
      ({ adapter, element }) =>
        live && (!adapter.native || /^(number|date|time|month|week)/.test(element.type as string)),
    ),
  ),
);

/** The fields that show half a date, or a number with a letter in it, and so read as blank. */
export const unreadableSlots = (plan: Plan): Slot[] => mayBeUnreadable(plan).filter(isUnreadable);

export function labelOf(slot: Slot): string {
  const { element, name } = slot.fields[0]!;
  const label = (element as HTMLInputElement).labels?.[0]?.textContent ?? element.ariaLabel;
  return label?.trim() || name;
}

/** `data`, with what the server has in place of those blanks. Nobody meant to empty the fields. */
export function withoutUnreadable(plan: Plan, data: JsonObject, saved: JsonObject): JsonObject {
  const paths = unreadableSlots(plan).map(pathOf);
  if (!paths.length) return data;
  const copy = clone(data);
  for (const path of paths) {
    const [parent, part] = [valueAt(copy, path.slice(0, -1)), earlierAt(saved, data, path)];
    if (isContainer(parent) && part !== undefined) parent[path.at(-1)!] = part;
  }
  return copy;
}

/** The same for a value. */
export const savable = (plan: Plan, value: JsonObject, saved: JsonObject): JsonObject =>
  unreadableSlots(plan).length
    ? valueOf(plan, withoutUnreadable(plan, dataOf(plan, value), dataOf(plan, saved)))
    : value;
