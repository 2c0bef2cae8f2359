import {
  byScript,
  DECIMAL,
  matchKey,
  numberType,
  recall,
  remember,
  toBoolean,
  type Field,
} from '../fields/index.js';
import {
  equal,
  isBlank,
  isContainer,
  isObject,
  Tally,
  toJson,
  toList,
  type Json,
} from '../paths/index.js';
import { isChoice, isTickable, isUnready, type Run, type Slot } from './nodes.js';
import {
  convert,
  isBacked,
  isBooleanBox,
  optionOf,
  readRaw,
  seedItems,
  untickedValue,
} from './read-slot.js';

const isNumeric = (value: unknown): boolean =>
  typeof value === 'number' || isBlank(value) || DECIMAL.test(matchKey(value).trim());

export const looksSame = (a: unknown, b: unknown): boolean =>
  equal(a, b) || matchKey(a) === matchKey(b);

const optionKey = (field: Field): string => matchKey(convert(field, optionOf(field)));

function set(field: Field, raw: unknown, run: Run): void {
  if (field.adapter.native && !field.adapter.face) field.adapter.write(field.element, raw);
  else byScript(() => field.adapter.write(field.element, raw));
  run.changed?.(field);
}

function tick(field: Field, state: boolean | null, slot: Slot, run: Run): void {
  if (readRaw(field, slot) !== state || isUnready(field)) set(field, state, run);
}

/** The field's options, each under the value that it would give. */
const offered = (field: Field): Map<string, unknown> =>
  new Map(
    field.adapter
      .options?.(field.element)
      .map((raw) => [matchKey(convert(field, raw as Json)), raw]),
  );

function toRaw(field: Field, value: unknown): unknown {
  const { adapter, element, type } = field;
  const options = adapter.options && offered(field);
  const one = (item: unknown): unknown =>
    options?.get(matchKey(item)) ??
    (type?.write && item != null ? type.write(item, element) : item);
  const raw = field.kind === 'list' ? toList(value).map(one) : one(value);
  if (adapter.native) return adapter.prepare!(element, raw);
  // A control gets a copy of its own, with no Date inside.
  const copy = isContainer(raw) && !(raw instanceof Node) ? toJson(raw) : raw;
  return adapter.prepare ? adapter.prepare(element, copy) : copy;
}

function writeField(field: Field, value: unknown, slot: Slot, run: Run): boolean {
  const { element, kind } = field;
  const before = readRaw(field, slot);
  const { markup, rowBlank } = recall(element);
  if (value === undefined) value = rowBlank;
  // A number control would take words now, and drop them when it renders.
  if (
    field.type === numberType &&
    !field.adapter.native &&
    !isNumeric(value) &&
    element.type === 'number'
  ) {
    set(field, toRaw(field, null), run);
    return false;
  }
  if (kind === 'hidden' && value === undefined) {
    if (markup !== undefined) set(field, markup, run);
    remember(element, 'markup', undefined);
    return true;
  }
  if (run.patch && isObject(value) && field.adapter.patch?.(element, value, !!run.changed))
    return true;
  const raw = toRaw(field, value);
  const unreadable = raw === '' && (element as Partial<HTMLInputElement>).validity?.badInput;
  if (unreadable || !equal(before, raw) || isUnready(field)) {
    // A hidden input's markup is about to go, and a library may yet make any input hidden.
    if (field.adapter.native && markup === undefined) remember(element, 'markup', before);
    set(field, raw, run);
  }
  if (isBlank(value) || raw instanceof Node) return true;

  const after = readRaw(field, slot);
  if (kind === 'list') {
    const held = new Set(toList(after).map(matchKey));
    return toList(raw).every((item) => held.has(matchKey(item)));
  }
  if (field.adapter.holds) return field.adapter.holds(element, raw);
  if (isBlank(after)) return false;
  // A control may round a number by its own rules, and keep part of an object.
  if (!field.adapter.native && (element.type === 'number' || (isObject(after) && isObject(raw)))) {
    return true;
  }
  return looksSame(after, raw) || looksSame(convert(field, after), value);
}

function writeCheckbox(slot: Slot, value: unknown, run: Run): boolean {
  const box = slot.fields[0]!;
  if (typeof value === 'boolean' && run.settings.checkboxes === 'boolean') {
    // Here a boolean is the box's state, even if its value is the word "false".
    tick(box, value, slot, run);
    return true;
  }
  const boolean = isBooleanBox(box, run.settings);
  const key = matchKey(Array.isArray(value) && value.length < 2 ? value[0] : value);
  const state =
    (value != null && key === optionKey(box)) ||
    (key && key !== matchKey(untickedValue(slot)) ? toBoolean(key) : false);
  tick(box, boolean && value === null ? null : !!state, slot, run);
  // "0" or "no" unticks any box, but "1" must not pass for a box that stands for something else.
  return state !== undefined && (boolean || !state || value === true || key === optionKey(box));
}

function writeRadios(slot: Slot, value: unknown, run: Run): boolean {
  const key = matchKey(value);
  const match = (fields: Field[]): Field | undefined =>
    fields.find((radio) => radio.kind === 'radio' && optionKey(radio) === key);
  const chosen = value == null ? undefined : (match(slot.fields) ?? match(slot.all));
  if (chosen) tick(chosen, true, slot, run);
  for (const radio of slot.fields) if (radio !== chosen) tick(radio, false, slot, run);
  return chosen ? slot.fields.includes(chosen) : !key || key === matchKey(untickedValue(slot));
}

function writeList(slot: Slot, value: unknown, run: Run): boolean {
  const items = [...toList(value)];
  if (slot.all.length === 1 && slot.fields[0]!.kind === 'list') {
    return writeField(slot.fields[0]!, items, slot, run);
  }
  const fields = slot.fields.filter((field) => {
    if (!seedItems(field, slot)) return true;
    // A seed that stood alone at an earlier load took the whole list.
    writeField(field, undefined, slot, run);
    for (const item of seedItems(field, slot) ?? []) {
      const at = items.findIndex((other) => looksSame(other, item));
      if (at >= 0) items.splice(at, 1);
    }
  });
  const left = new Tally();
  for (const item of items) left.add(matchKey(item));

  let fits = true;
  const backed = isBacked(slot);
  const inOrder: Field[] = [];
  for (const field of fields) {
    if (isTickable(field)) tick(field, left.take(optionKey(field)), slot, run);
    else if (isChoice(field)) {
      const options = offered(field);
      const mine = items.filter((item) => options.has(matchKey(item)) && left.take(matchKey(item)));
      fits = writeField(field, mine, slot, run) && fits;
    } else if (backed && field.kind === 'hidden') {
      left.take(matchKey(convert(field, readRaw(field, slot))));
    } else inOrder.push(field);
  }
  for (const field of slot.all) {
    if (field.disabled && isTickable(field) && left.get(optionKey(field))) {
      tick(field, true, slot, run);
    }
  }
  const rest = items.filter((item) => left.take(matchKey(item)));
  inOrder.forEach((field, i) => (fits = writeField(field, rest[i], slot, run) && fits));
  return fits && rest.length <= inOrder.length;
}

/** Writes a value, or empties the slot for `undefined`. Returns whether the fields can hold it. */
export function writeShown(slot: Slot, value: unknown, run: Run): boolean {
  // A browser posts a choice together with the hidden input that backs it.
  if (slot.backing && Array.isArray(value) && value.length === 2)
    value = value[+looksSame(value[0], slot.backing.element.value)];
  if (slot.form === 'single') return writeField(slot.fields[0]!, value, slot, run);
  const write = { checkbox: writeCheckbox, radio: writeRadios, list: writeList }[slot.form];
  return write(slot, value, run);
}
