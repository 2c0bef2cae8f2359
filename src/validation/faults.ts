import { perPlan, readRaw, type Plan, type Slot } from '../core/index.js';
import { requiredMessage } from '../dom/index.js';
import { numberType, recall, type Field } from '../fields/index.js';
import { faceOf, placeFinder, placesOf } from '../form/index.js';
import { isBlank, type Path } from '../paths/index.js';
import type { PathMessage } from '../sending/index.js';

export type Validatable = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      | 'validity'
      | 'validationMessage'
      | 'willValidate'
      | 'checkValidity'
      | 'reportValidity'
      | 'setCustomValidity'
    >
  >;

/** One reason why the form is invalid. */
export interface Fault {
  /** The fields that it is about; none for a message about the whole form. */
  elements: Validatable[];
  message: string;
  /** Set when the browser knows of it too, and can show it. */
  native?: boolean;
  /** Set for a message that came with a path. */
  path?: Path;
  flag?: keyof ValidityStateFlags;
}

/** The fields whose faults `:invalid` may miss. */
const watchedFields = perPlan((plan) => {
  const fields: [Field, Slot][] = [];
  for (const slot of plan.slots) {
    for (const field of slot.live ? slot.fields : []) {
      const parses = field.type && (field.type !== numberType || field.element.type !== 'number');
      if (parses || !field.adapter.native) fields.push([field, slot]);
    }
  }
  return fields;
});

export const nestedForms = (plan: Plan): Element[] =>
  watchedFields(plan)
    .map(([{ element }]) => element)
    .filter(faceOf);

const nativeFault = (element: Validatable): Fault => ({
  elements: [element],
  get message() {
    return element.validationMessage || element.title || 'This value is not valid.';
  },
  native: true,
});

/** What the fields themselves object to. `invalid` holds the elements that match `:invalid`. */
export function fieldFaults(plan: Plan, invalid: Validatable[]): Fault[] {
  const faults = invalid.filter((element) => !faceOf(element)).map(nativeFault);
  const known = new Set(invalid);
  for (const [field, slot] of watchedFields(plan)) {
    const element: Validatable = field.element;
    const nested = faceOf(element);
    const error = recall(element).parseError;
    if (nested) {
      for (const fault of nested.faults()) {
        faults.push(fault.elements[0] ? fault : { ...fault, elements: [element] });
      }
    } else if (known.has(element) || field.disabled) continue;
    else if (error) faults.push({ elements: [element], message: `${error}.`, flag: 'badInput' });
    else if (isRequired(field) && isEmpty(readRaw(field, slot))) {
      const message = element.dataset.required || requiredMessage();
      faults.push({ elements: [element], message, flag: 'valueMissing' });
    } else if (element.willValidate !== false && isInvalid(element))
      faults.push(nativeFault(element));
  }
  return faults;
}

// Some controls miss their own `required`, as for an empty list or after a reset.
const isRequired = ({ element, kind, adapter }: Field): boolean =>
  element.hasAttribute('data-required') ||
  (element.required === true &&
    !adapter.native &&
    (kind === 'list' || kind === 'checkbox') &&
    !isInvalid(element));

const isEmpty = (raw: unknown): boolean =>
  raw === false || isBlank(typeof raw === 'string' ? raw.trim() : raw);

function isInvalid(element: Validatable): boolean {
  try {
    return element.validity?.valid === false;
  } catch {
    // Some controls ask an inner input, which they don't have before their first render.
    return false;
  }
}

/** Puts messages on the fields at their paths. */
export function locate(plan: Plan, messages: PathMessage[]): Fault[] {
  if (!messages.length) return [];
  const find = placeFinder(placesOf(plan));
  return messages.map(({ path, message }) => {
    const places = find(path);
    const fields = places.flatMap((place) => place.fields);
    const shown = fields.filter(({ kind }) => kind !== 'hidden');
    const isOne = places.length === 1 && places[0]!.path.length <= path.length + 1;
    return {
      elements: (shown.length ? shown : fields).map(({ element }) => element),
      message,
      path: isOne ? places[0]!.path : path,
    };
  });
}
