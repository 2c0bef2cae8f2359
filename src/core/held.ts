import { causeOf, matchKey, recall, remember, report, type Memory } from '../fields/index.js';
import { equal, isBlank, isObject, toJson, toList, type Json } from '../paths/index.js';
import { asLoaded, noteEdited, noteLoaded } from './lossless.js';
import { pathOf, type Run, type Slot } from './nodes.js';
import type { Settings } from './options.js';
import { readShown } from './read-slot.js';
import { looksSame, writeShown } from './write-slot.js';

const keyOf = (slot: Slot): Element => slot.all[0]!.element;

const optionsOf = (slot: Slot): string =>
  matchKey(slot.all.map(({ adapter, element }) => adapter.options?.(element)));

const isReordered = (a: unknown, b: unknown): boolean =>
  Array.isArray(a) && equal(a.map(matchKey).sort(), toList(b).map(matchKey).sort());

/** Counts every hold, so that a slot need not look for one at each read. */
let holds = 0;

const heldAt = (slot: Slot): Memory['held'] =>
  slot.freeAt === holds ? undefined : recall(keyOf(slot)).held;

export const heldValue = (slot: Slot): unknown => heldAt(slot)?.value;

/** Drops what is held for a slot, because a person edited it. */
export function release(slot: Slot): void {
  remember(keyOf(slot), 'held', undefined);
  remember(keyOf(slot), 'lastWrite', undefined);
  noteEdited(slot);
  if (slot.all[0]!.adapter.native && !slot.all[0]!.adapter.face) return;
  remember(keyOf(slot), 'isPastPreset', true);
  for (const { element } of slot.all) remember(element, 'isUnspoilt', undefined);
}

/** Whether a widget's list still shows what it did when a value was held for it. */
export function isUnmoved(slot: Slot, settings: Settings): boolean {
  const kept = heldAt(slot);
  const isList = slot.all.some(({ adapter }) => adapter.face && adapter.options);
  return !!kept && isList && looksSame(readShown(slot, settings), kept.shown);
}

function hold(slot: Slot, value: unknown, settings: Settings, cause?: string): void {
  holds++;
  remember(keyOf(slot), 'held', {
    value,
    shown: readShown(slot, settings),
    options: optionsOf(slot),
  });
  if (cause === undefined) return;
  const message = `can't show ${JSON.stringify(value)?.slice(0, 60)}${cause}. The value is kept until the field is edited; add that option or correct the data.`;
  report(keyOf(slot), 'unfit-value', message, pathOf(slot));
}

/** Some controls take any value at first, and drop it when they next render. */
async function confirm(
  slot: Slot,
  value: unknown,
  settings: Settings,
  write: { given?: Json },
  cause?: string,
): Promise<void> {
  const { element, adapter } = slot.fields[0]!;
  const busy = adapter.stage!(element) !== 'rendered';
  remember(keyOf(slot), 'lastWrite', write);
  await undefined;
  // This runs before the update that the write began, so a difference here is the page's doing.
  const written = busy ? toJson(value) : readShown(slot, settings);
  if (!busy && !looksSame(written, value)) return;
  await adapter.ready!(element);
  const shown = readShown(slot, settings);
  const lost = busy ? toList(shown).length < toList(written).length : !looksSame(shown, written);
  if (recall(keyOf(slot)).lastWrite !== write) return;
  const { given } = write;
  // A list that puts its items in the order of its options has lost none.
  if (isReordered(given, shown) && !equal(given, shown)) hold(slot, given, settings);
  else if (lost) hold(slot, value, settings, cause);
}

/** Writes a slot, and holds the value if it doesn't fit. A `retry` reports nothing again. */
export function writeSlot(slot: Slot, value: unknown, run: Run, retry?: boolean): void {
  const { element, adapter } = slot.fields[0]!;
  let cause = retry ? undefined : '';
  let fits = false;
  const write: { given?: Json } = {};
  release(slot);
  if (adapter.stage?.(element) && !isBlank(value) && !isObject(value)) {
    if (element.type !== 'number') void confirm(slot, value, run.settings, write, cause);
  }
  try {
    fits = writeShown(slot, value, run);
    if (adapter.stage && Array.isArray(value)) write.given = readShown(slot, run.settings);
  } catch (error) {
    if (!retry) cause = `: ${causeOf(error)}`;
  }
  const isNoted = run.settings.lossless && value !== undefined;
  noteLoaded(
    slot,
    isNoted ? value : undefined,
    isNoted && fits ? readShown(slot, run.settings) : undefined,
  );
  if (fits) return;
  remember(keyOf(slot), 'lastWrite', undefined);
  const tooEarly = adapter.stage?.(element) === 'unrendered' && cause === '';
  hold(slot, value ?? null, run.settings, tooEarly ? undefined : cause);
  if (tooEarly) void retryRendered(slot, value, run.settings);
}

/** Some controls take a value only once they have rendered. */
async function retryRendered(slot: Slot, value: unknown, settings: Settings): Promise<void> {
  const { element, adapter } = slot.fields[0]!;
  await adapter.ready!(element);
  await new Promise((resolve) => setTimeout(resolve));
  readSlot(slot, settings);
  if (heldValue(slot) === value) hold(slot, value, settings, '');
}

export function readSlot(slot: Slot, settings: Settings): Json | undefined {
  const value = readHeld(slot, settings);
  return settings.lossless ? asLoaded(slot, value) : value;
}

/** What a slot's fields show, unless a value is held for them. */
function readHeld(slot: Slot, settings: Settings): Json | undefined {
  const shown = slot.plain ? slot.plain.value : readShown(slot, settings);
  const kept = heldAt(slot);
  if (!kept) {
    slot.freeAt = holds;
    return shown;
  }
  // A select picks its first option when options arrive, and that is no edit.
  const hasSameOptions = kept.options === optionsOf(slot);
  if (hasSameOptions && !equal(shown, kept.shown) && !isUnmoved(slot, settings)) {
    release(slot);
    return shown;
  }
  // A library redraws at each write, and an editor would lose its caret.
  if (hasSameOptions && (slot.all[0]!.adapter.face || isReordered(shown, kept.value)))
    return toJson(kept.value);
  writeSlot(slot, kept.value, { settings }, true);
  return recall(keyOf(slot)).held ? toJson(kept.value) : readShown(slot, settings);
}
