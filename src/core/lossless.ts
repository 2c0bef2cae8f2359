import { recall, remember, retype } from '../fields/index.js';
import { equal, isBlank, toJson, type Json } from '../paths/index.js';
import { firstElement, memoryAt, type Group, type PlanNode, type Slot } from './nodes.js';
import { looksSame } from './write-slot.js';

// With `lossless`, fields give back what they were loaded with, which their text can't tell.

/** Notes what a slot was given, or with `undefined` that the record lacks it. */
export const noteLoaded = (slot: Slot, value: unknown, shown?: Json): void =>
  remember(firstElement(slot)!, 'loaded', value === undefined ? undefined : { value, shown });

export function noteEdited(slot: Slot): void {
  const { loaded } = recall(firstElement(slot)!);
  if (loaded) loaded.isEdited = true;
}

/** A slot's value as it was loaded or, once it differs, in the loaded type. */
export function asLoaded(slot: Slot, shown: Json | undefined): Json | undefined {
  const { loaded } = memoryAt(slot);
  if (!loaded || shown === undefined || shown === loaded.value) return shown;
  const { value, isEdited } = loaded;
  // Whoever types 1.23 where 1.23456 was rounded to that means what they see.
  const isRetyped = isEdited && typeof shown === 'number' && shown !== +(value as number);
  const isKept = equal(shown, loaded.shown) ? !isRetyped : looksSame(shown, value);
  return isKept ? toJson(value) : retype(shown, value, slot.all[0]!.element.type);
}

/** Whether a blank is the record's own, which `empty` then leaves as it is. */
export function wasLoaded(node: PlanNode, blank: unknown): boolean {
  const element = firstElement(node);
  const { loaded, blankGroups } = element ? recall(element) : {};
  const part = node.children ? blankGroups?.[node.depth] : loaded;
  return !!part && equal(part.value, blank);
}

/** Notes that a group was given `null` or no rows, and what its empty fields gave for that. */
export function noteGroup(group: Group, value: unknown, read: () => Json): void {
  const element = firstElement(group);
  if (!element || !group.parent) return;
  const groups = recall(element).blankGroups ?? [];
  groups[group.depth] = undefined;
  if (value !== undefined && isBlank(value)) groups[group.depth] = { value, shown: read() };
  remember(element, 'blankGroups', groups);
}

export function groupAsLoaded(group: Group, shown: Json): Json {
  const element = firstElement(group);
  const loaded = element && recall(element).blankGroups?.[group.depth];
  return loaded && equal(shown, loaded.shown) ? toJson(loaded.value) : shown;
}

export function forgetLoaded(element: Element): void {
  remember(element, 'loaded', undefined);
  remember(element, 'blankGroups', undefined);
}
