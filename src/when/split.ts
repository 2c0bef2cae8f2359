import {
  perPlan,
  readSlot,
  slotMaker,
  writeSlot,
  type Plan,
  type Run,
  type Slot,
} from '../core/index.js';
import { isHidden } from '../derived/index.js';
import type { Field } from '../fields/index.js';
import { formOf, outerForm } from '../form/index.js';
import { equal } from '../paths/index.js';

// A slot is split if its fields are in different sections: one more option of a radio group, say,
// or a select in one section and a text box of the same name in another.

/** Data that waits until the conditions have settled, and so have shown which fields it is for. */
interface Waiting {
  data: unknown;
  run: Run;
  /** The slot as it was when it was last written. */
  written?: Slot;
}

const waiting = new WeakMap<Element, Waiting>();
const splits = perPlan((): Slot[] => []);

const hasSameFields = ({ fields }: Slot, other: Slot): boolean =>
  fields.length === other.fields.length &&
  fields.every(({ element }, i) => element === other.fields[i]!.element);

/** Namesakes in sections of their own stand in for each other. Checkboxes make a list, as ever. */
const areAlternatives = ({ all }: Slot, sections: unknown[]): boolean =>
  sections.every(Boolean) &&
  all.every(({ path }) => path.at(-1) !== '') &&
  (all.every(({ kind }) => kind !== 'checkbox') ||
    all.some(({ kind }) => kind !== 'checkbox' && kind !== 'hidden'));

export function markSplit(plan: Plan, slot: Slot, sections: (Element | undefined)[]): void {
  const { settings } = plan;
  const { all } = slot;
  const slotOf = (fields: Field[], filters = settings.filters): Slot =>
    slotMaker({ ...settings, filters }, () => {})(fields, false, slot.parent!, slot.key);
  let parts = [all];

  if (areAlternatives(slot, sections)) {
    parts = [...new Set(sections)].map((section) => all.filter((_, i) => sections[i] === section));
    const shown = all.filter((_, i) => !isHidden(sections[i]));
    const chosen = shown.length ? shown : parts[0]!;
    const { form, fields, backing } = slotOf(chosen);
    Object.assign(slot, { form, fields, backing, all: [...new Set([...chosen, ...all])] });
  }

  splits(plan).push(slot);
  slot.take = (data, run) => {
    const isLoad = !run.patch && !run.sparing;
    for (const fields of isLoad ? parts : []) {
      const part = slotOf(fields, { ...settings.filters, enabled: false });
      if (part.fields[0]) writeSlot(part, undefined, { settings });
    }
    const entry = { data, run };
    for (const { element } of all) waiting.set(element, entry);
    const form = outerForm(all[0]!.element)?.form;
    if (form) formOf(form)!.schedule('look');
    else writeWaiting(plan);
  };
}

/** Gives split slots the data that waits for them. Returns whether any was written. */
export function writeWaiting(plan: Plan): boolean {
  let wrote = false;
  for (const slot of splits(plan)) {
    const entry = waiting.get(slot.all[0]!.element);
    if (!entry || !slot.fields[0]) continue;
    const { data, run, written } = entry;
    if (written && hasSameFields(written, slot)) continue;
    // What was written since has shown other fields.
    if (written) writeSlot(written, undefined, { settings: plan.settings });
    entry.written = slot;
    const isThere = (run.patch || run.sparing) && equal(readSlot(slot, run.settings), data);
    if (!isThere && !slot.computed) writeSlot(slot, data, run, !slot.live);
    wrote = true;
  }
  for (const { all } of wrote ? [] : splits(plan))
    for (const { element } of all) waiting.delete(element);
  return wrote;
}
