import {
  heldValue,
  isUnreadable,
  readRaw,
  readShown,
  readSlot,
  type Settings,
  type Slot,
} from '../core/index.js';
import { recall } from '../fields/index.js';
import { equal, isContainer, own, toList, type Path } from '../paths/index.js';
import type { Reading } from './kind.js';
import { isHidden } from './sections.js';

/** Something that an element follows. */
export interface Input {
  /** Its reading, which is the same object while it is unchanged; none if it doesn't count. */
  read(): Reading | undefined;
}

/** The results that could not be worked out. They are blank, and must not pass for 0. */
export const failed = new WeakSet<Element>();

function itemsAt(value: unknown, [key, ...rest]: Path): unknown[] {
  if (key === undefined) return Array.isArray(value) ? value : [value];
  return (key ? [own(value, key)] : toList(value)).flatMap((item) => itemsAt(item, rest));
}

/** A field, or a path into its value. */
export class FieldInput implements Input {
  readonly slot: Slot;
  /** The sections that its fields are in; `undefined` for one that is in none. */
  sections: (Element | undefined)[] = [undefined];

  #rest: Path;
  #settings: Settings;
  #text: unknown;
  #reading: Reading | undefined;

  constructor(slot: Slot, rest: Path, settings: Settings) {
    // A file input, or a field that the options exclude, is on screen all the same.
    this.slot = slot.fields[0] ? slot : { ...slot, fields: slot.all };
    this.#rest = rest;
    this.#settings = settings;
  }

  read(): Reading | undefined {
    if (this.sections.every(isHidden)) return;
    const { slot } = this;
    const field = slot.fields[0]!;
    const isHeld = heldValue(slot) !== undefined;
    // Every read of the form comes by here, and nearly always finds the same text.
    const raw = slot.form === 'single' && !isHeld ? readRaw(field, slot) : undefined;
    if (raw && raw === this.#text) return this.#reading;
    this.#text = isContainer(raw) ? undefined : raw;

    const isOneChoice = slot.form === 'checkbox' || slot.form === 'radio';
    const ticked = isOneChoice ? slot.fields.find((box) => readRaw(box, slot)) : undefined;
    // What the screen shows counts, and not the further digits that `lossless` keeps.
    const value = (isHeld ? readSlot : readShown)(slot, this.#settings);
    const reading: Reading = {
      element: (ticked ?? field).element,
      values: itemsAt(value, this.#rest),
      isFaulty: failed.has(field.element) || (!raw && isUnreadable(slot)),
      isTicked: isOneChoice && !isHeld ? !!ticked : undefined,
    };
    const last = this.#reading;
    const isSame =
      last?.isFaulty === reading.isFaulty &&
      last.isTicked === reading.isTicked &&
      equal(last.values, reading.values);
    return isSame ? last : (this.#reading = reading);
  }
}

/** The rows that a repeat has no room for. They are in the value, and have no fields to read. */
export function surplusInput(element: HTMLElement): Input {
  const reading: Reading = { element, values: [], isFaulty: true };
  return { read: () => recall(element).surplusRows && reading };
}
