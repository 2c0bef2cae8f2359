import { attribute } from '../dom/index.js';
import {
  causeOf,
  numberType,
  recall,
  remember,
  reportOnce,
  resolved,
  type Field,
} from '../fields/index.js';
import { equal, isBlank, toJson, toList, type Json } from '../paths/index.js';
import { isChoice, isSeed, isTickable, pathOf, type Slot } from './nodes.js';
import type { Settings } from './options.js';

const strictJson = (value: unknown): Json =>
  typeof value === 'string'
    ? value
    : toJson(value, (what) => {
        throw new TypeError(`it gives ${what}`);
      });

/** Runs code that isn't ours, so that a throw is this field's problem alone. */
export function guarded<T>(field: Field, slot: Slot, verb: string, work: () => T): T | null {
  try {
    return work();
  } catch (error) {
    const message = `could not be ${verb}: ${causeOf(error)}`;
    reportOnce(field.element, 'hook-error', message, pathOf(slot));
    return null;
  }
}

/** A field's own value, before its type applies. */
export const readRaw = (field: Field, slot: Slot): Json =>
  field.adapter.native ? (field.adapter.read(field.element) as Json) : readForeign(field, slot);

const readForeign = (field: Field, slot: Slot): Json =>
  guarded(field, slot, 'read', () => strictJson(field.adapter.read(field.element)));

/** Until some field's text fails to parse, no read has an error to take back. */
let hasParseFailed = false;

/** Applies a field's default and type. With `slot`, this is its real value, and faults count. */
export function convert({ type, fallback, element }: Field, raw: Json, slot?: Slot): Json {
  if (fallback !== null && isBlank(raw)) raw = fallback;
  if (!type) return raw;
  try {
    const read = type.read(raw as string, element);
    const value = type === numberType ? (read as Json) : strictJson(read);
    if (slot && hasParseFailed && recall(element).parseError !== undefined) {
      remember(element, 'parseError', undefined);
      resolved(element, 'unparsable');
    }
    return value;
  } catch (error) {
    if (slot) {
      hasParseFailed = true;
      remember(element, 'parseError', causeOf(error));
      reportOnce(element, 'unparsable', `is kept as typed: ${causeOf(error)}.`, pathOf(slot));
    }
    return raw;
  }
}

/** The value that a checkbox or radio stands for. */
export const optionOf = ({ element }: Field): Json =>
  (element.value ?? attribute(element, 'value') ?? 'on') as Json;

export function isBooleanBox(box: Field, settings: Settings): boolean {
  const option = optionOf(box);
  return (
    settings.checkboxes === 'boolean' || option === 'on' || option === 'true' || option === true
  );
}

/** What a lone checkbox or a radio group gives while nothing is ticked. */
export function untickedValue(slot: Slot): Json {
  const field = slot.fields[0]!;
  const backing = slot.backing?.element.value as string | undefined;
  const raw =
    slot.form === 'radio'
      ? backing || null
      : (attribute(field.element, 'data-unchecked-value') ?? backing ?? null);
  return raw === null && field.fallback === null ? null : convert(field, raw, slot);
}

/** In a list, whether hidden inputs only back the choices beside them. */
export const isBacked = (slot: Slot): boolean => slot.all.some(isChoice);

/** The items that a list starts with, if this field is its seed. */
export function seedItems(field: Field, slot: Slot): Json[] | undefined {
  if (!isSeed(field) || !slot.all.some((other) => isChoice(other) || !other.path.at(-1))) return;
  const value = convert(field, readRaw(field, slot), slot);
  return equal(value, {}) ? [] : (toList(value) as Json[]);
}

function readCheckbox(slot: Slot, settings: Settings): Json | undefined {
  const box = slot.fields[0]!;
  const state = readRaw(box, slot);
  if (settings.asSubmitted) return state ? optionOf(box) : (untickedValue(slot) ?? undefined);
  if (isBooleanBox(box, settings)) {
    // "false" is a boolean here, as the value "true" is.
    const unticked = state === false ? attribute(box.element, 'data-unchecked-value') : null;
    if (unticked !== null && unticked !== 'false' && settings.checkboxes !== 'boolean') {
      return untickedValue(slot);
    }
    return box.type && state !== null ? convert(box, `${!!state}`, slot) : state;
  }
  return state || settings.filters.checked === false
    ? convert(box, optionOf(box), slot)
    : untickedValue(slot);
}

function readList(slot: Slot, settings: Settings): Json[] {
  const values: Json[] = [];
  const backed = isBacked(slot);
  for (const field of slot.fields) {
    const raw = readRaw(field, slot);
    const seeded = seedItems(field, slot);
    if (seeded) values.unshift(...seeded);
    else if (isTickable(field)) {
      if (raw || (field.kind === 'checkbox' && settings.filters.checked === false)) {
        values.push(convert(field, optionOf(field), slot));
      }
    } else if (field.kind === 'list') {
      for (const item of (raw ?? []) as Json[]) values.push(convert(field, item, slot));
    } else if (raw !== '' || !backed || field.kind !== 'hidden') {
      values.push(convert(field, raw, slot));
    }
  }
  return values;
}

/** What a slot's fields show. */
export function readShown(slot: Slot, settings: Settings): Json | undefined {
  const { form, fields } = slot;
  if (form === 'single') return convert(fields[0]!, readRaw(fields[0]!, slot), slot);
  if (form === 'checkbox') return readCheckbox(slot, settings);
  if (form === 'list') return readList(slot, settings);
  for (const radio of fields) {
    if (readRaw(radio, slot)) return convert(radio, optionOf(radio), slot);
  }
  return untickedValue(slot) ?? (settings.asSubmitted ? undefined : null);
}

/** What a field that the browser doesn't know adds to a native post; nothing if it is unticked. */
export function postedValue(field: Field, slot: Slot): Json | undefined {
  const raw = readRaw(field, slot);
  return !isTickable(field) ? convert(field, raw) : raw ? optionOf(field) : undefined;
}
