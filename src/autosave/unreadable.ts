import { dataOf, pathOf, slotsByElement, valueOf, type Plan, type Slot } from '../core/index.js';
import { validityOf } from '../fields/index.js';
import { clone, isContainer, valueAt, type JsonObject } from '../paths/index.js';
import { earlierAt } from '../record/index.js';

/** For each form, the fields that someone has typed in. No other can hold such text. */
const typedIn = new WeakMap<Node, Set<EventTarget>>();

export function noteTyping(form: Node, event: Event): void {
  const targets = typedIn.get(form) ?? new Set();
  const path = event.composedPath();
  for (const target of path.slice(0, path.indexOf(form)))
    if ('validity' in target) targets.add(target);
  typedIn.set(form, targets);
}

/** The fields that show half a date, or a number with a letter in it, and so read as blank. */
export function unreadableSlots(plan: Plan): Slot[] {
  const targets = typedIn.get(plan.root);
  return [...(targets ?? [])].flatMap((target) => {
    const slot = validityOf(target as HTMLElement)?.badInput && slotsByElement(plan).get(target);
    if (!slot && !(target as Element).matches(':focus-within')) targets!.delete(target);
    return slot && slot.live ? slot : [];
  });
}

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
