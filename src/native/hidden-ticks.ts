import { perPlan, readRaw, type Plan, type Slot } from '../core/index.js';
import { parentOf, requiredMessage } from '../dom/index.js';
import type { Field } from '../fields/index.js';
import type { Fault } from '../form/index.js';

/** The radio groups that are in the value without some of their radios. */
const partialGroups = perPlan(({ slots }) =>
  slots.filter(({ live, form, all, fields }) => live && form === 'radio' && all[fields.length]),
);

function isInHiddenSection({ element }: Field): boolean {
  for (let node = parentOf(element); node; node = parentOf(node))
    if ((node as Element).localName === 'smart-when')
      return (node as Element).hasAttribute('disabled');
  return false;
}

const isRequired = ({ element }: Field): boolean =>
  element.hasAttribute('required') || element.required === true;

function hasOnlyHiddenTick(slot: Slot): boolean {
  const isTicked = (field: Field): boolean => field.kind === 'radio' && !!readRaw(field, slot);
  return !slot.fields.some(isTicked) && slot.all.filter(isTicked).some(isInHiddenSection);
}

/**
 * Required radio groups whose tick is in a hidden section. The browser takes a disabled radio's
 * tick for an answer, which is fair only while people can see it.
 */
export const hiddenTickFaults = (plan: Plan): Fault[] =>
  partialGroups(plan)
    .filter((slot) => slot.all.some(isRequired) && hasOnlyHiddenTick(slot))
    .map(({ fields }) => ({
      elements: fields.map(({ element }) => element),
      message: requiredMessage('radio'),
      flag: 'valueMissing',
    }));
