import { switchState } from '../dom/index.js';
import { focusField } from '../fields/index.js';
import {
  findOwn,
  fireInvalid,
  firstReachable,
  inTreeOrder,
  type Controller,
  type Fault,
  type Form,
} from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { fieldFaults } from './field-faults.js';

/** Checks and reports the form's validity, as a native form does. */
export class Validity implements Controller {
  #form: Form;

  constructor(form: Form) {
    this.#form = form;
  }

  fieldFaults(): Fault[] {
    const plan = this.#form.plan();
    return fieldFaults(plan, findOwn(plan, ':invalid:not(form,fieldset)'));
  }

  /** The whole verdict, unless a later feature has more to say. */
  faults(): Fault[] {
    return this.fieldFaults();
  }

  refreshed(_: JsonObject, faults: Fault[]): void {
    switchState(this.#form.internals, 'invalid', faults.length > 0);
  }

  /** The first fault's flags. */
  get state(): ValidityState {
    const [first] = this.#form.refresh();
    return (first?.native && first.elements[0]!.validity) || this.#form.internals.validity;
  }

  /** With no messages in the page, the browser's bubble shows the first fault. */
  validate(shows: boolean): boolean {
    const faults = this.#form.refresh().sort(inTreeOrder);
    const first = shows ? firstReachable(faults) : undefined;
    const element = first?.elements[0];
    fireInvalid(faults, element);
    if (element) {
      (first.native ? element : this.#form.internals).reportValidity?.();
      focusField(element);
    }
    return !faults.length;
  }
}
