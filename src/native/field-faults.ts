import { guarded, perPlan, readRaw, slotsByElement, type Plan, type Slot } from '../core/index.js';
import { isRemoved, isSteady, REMOVED, requiredMessage } from '../dom/index.js';
import {
  faceOf,
  NOT_VALID,
  numberType,
  objectionOf,
  recall,
  validityOf,
  type Field,
} from '../fields/index.js';
import { findOwn, formOf, type Fault, type Validatable } from '../form/index.js';
import { isBlank } from '../paths/index.js';
import { hiddenTickFaults } from './hidden-ticks.js';

/** The fields whose faults `:invalid` may miss. */
const watchedFields = perPlan((plan) => {
  const fields: [Field, Slot][] = [];
  for (const slot of plan.slots) {
    for (const field of slot.live ? slot.fields : []) {
      const { native, face, validate } = field.adapter;
      const { element, type } = field;
      const parses = type && (type !== numberType || element.type !== 'number');
      const isOpaque = !native && !isSteady(element);
      if (parses || isOpaque || face || validate) fields.push([field, slot]);
    }
  }
  return fields;
});

/** A class, since thousands of literals with a getter are slow to make. */
class NativeFault implements Fault {
  elements: [Validatable];
  native: boolean;

  constructor(element: Validatable) {
    this.elements = [element];
    // The browser has no bubble for a field that a library hides.
    this.native = faceOf(element) === element;
  }

  get message(): string {
    const [element] = this.elements;
    return element.validationMessage || element.title || NOT_VALID;
  }
}

/** Our own controls keep `:invalid` up to date, but know nothing of `data-required`. */
function steadyAndRequired(plan: Plan): [Field, Slot][] {
  if (!plan.notes.customElements.length) return [];
  const steady = findOwn(plan, '[data-required]').filter(isSteady);
  const watched = new Set(steady[0] ? watchedFields(plan).map(([field]) => field) : []);
  return steady.flatMap((element) => {
    const slot = slotsByElement(plan).get(element);
    const field = slot?.live && slot.fields.find((each) => each.element === element);
    return field && !watched.has(field) ? [[field, slot]] : [];
  });
}

/** What the fields themselves object to. `invalid` holds the elements that match `:invalid`. */
export function fieldFaults(plan: Plan, invalid: Validatable[]): Fault[] {
  const known = new Set(invalid.filter((element) => !formOf(element)));
  const faults: Fault[] = [];
  for (const [field, slot] of [...watchedFields(plan), ...steadyAndRequired(plan)]) {
    const { element, adapter } = field;
    const nested = formOf(element);
    if (nested) {
      for (const fault of nested.ask('faults', nested.read())!) {
        faults.push(fault.elements[0] ? fault : { ...fault, elements: [element] });
      }
    } else if (!field.disabled) {
      if (isOutOfDate(field, slot)) known.delete(element);
      const fault = !known.has(element) && faultOf(field, slot);
      if (fault) faults.push(fault);
      else if (!known.has(element) || (adapter.native && !adapter.face)) continue;
      // Its own inner input would say the same again.
      const face = faceOf(element);
      for (const part of [face, ...face.querySelectorAll<HTMLElement>(':invalid')])
        if (part !== element) known.delete(part);
    }
  }
  const all = [...[...known].map((element) => new NativeFault(element)), ...faults];
  for (const fault of hiddenTickFaults(plan))
    if (!all.some(({ elements }) => fault.elements.includes(elements[0]!))) all.push(fault);
  const root = plan.root as Element;
  const hasRemoved = all.length > 0 && (isRemoved(root) || root.querySelector(`[${REMOVED}]`));
  return hasRemoved ? all.filter(({ elements }) => !isRemoved(elements[0]!)) : all;
}

function faultOf(field: Field, slot: Slot): Fault | undefined {
  const { adapter } = field;
  const element: Validatable = field.element;
  const elements = [element];
  const error = recall(element).parseError;
  if (error) return { elements, message: `${error}.`, flag: 'badInput' };
  if (isRequired(field) && isMissing(field, slot)) {
    const message = element.dataset.required || requiredMessage();
    return { elements, message, flag: 'valueMissing' };
  }
  if (
    element.willValidate !== false &&
    validityOf(element)?.valid === false &&
    !isOutOfDate(field, slot)
  )
    return new NativeFault(element);
  const message = adapter.validate
    ? (guarded(field, slot, 'validated', () => adapter.validate!(element) || '') ?? NOT_VALID)
    : !adapter.native && objectionOf(element);
  return message ? { elements, message: `${message}` } : undefined;
}

/** Some controls judge a new value by their last render, and miss that they were filled. */
const isOutOfDate = (field: Field, slot: Slot): boolean =>
  !!recall(field.element).wait &&
  field.kind === 'value' &&
  !!validityOf(field.element)?.valueMissing &&
  !isMissing(field, slot);

/** Whether we must see to `required`, because the field doesn't. */
function isRequired({ element, kind, adapter }: Field): boolean {
  if (element.hasAttribute('data-required')) return true;
  const face = faceOf(element);
  if (![element, face].some((each) => each.hasAttribute('required')) && element.required !== true)
    return false;
  const validity = validityOf(element);
  // A picker makes its input read-only or hidden, which the browser never finds invalid.
  if (adapter.native) return !!adapter.face && !(element as Validatable).willValidate;
  // Some controls miss their own `required`, as for an empty list or after a reset.
  return (
    !validity ||
    (validity.valid && kind !== 'radio' && (element as Validatable).willValidate !== false)
  );
}

function isMissing(field: Field, slot: Slot): boolean {
  if (slot.form === 'radio') return !slot.fields.some((radio) => readRaw(radio, slot));
  const raw = readRaw(field, slot);
  // To an input, a space is a value.
  const trims =
    typeof raw === 'string' &&
    (field.element.hasAttribute('data-required') || !validityOf(field.element));
  return raw === false || isBlank(trims ? raw.trim() : raw);
}
