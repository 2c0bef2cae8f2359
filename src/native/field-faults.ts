import { perPlan, readRaw, type Plan, type Slot } from '../core/index.js';
import { isRemoved, requiredMessage } from '../dom/index.js';
import { numberType, recall, type Field } from '../fields/index.js';
import { formOf, type Fault, type Validatable } from '../form/index.js';
import { isBlank } from '../paths/index.js';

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

const nativeFault = (element: Validatable): Fault => ({
  elements: [element],
  get message() {
    return element.validationMessage || element.title || 'This value is not valid.';
  },
  native: true,
});

/** What the fields themselves object to. `invalid` holds the elements that match `:invalid`. */
export function fieldFaults(plan: Plan, invalid: Validatable[]): Fault[] {
  const faults = invalid.filter((element) => !formOf(element)).map(nativeFault);
  const known = new Set(invalid);
  for (const [field, slot] of watchedFields(plan)) {
    const element: Validatable = field.element;
    const nested = formOf(element);
    const error = recall(element).parseError;
    if (nested) {
      for (const fault of nested.ask('faults', nested.read())!) {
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
  return faults.filter(({ elements }) => !isRemoved(elements[0]!));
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
