import { isPageForm, Listeners, switchState } from '../dom/index.js';
import {
  findOwn,
  firstReachable,
  inTreeOrder,
  outerForm,
  type Controller,
  type Fault,
  type Form,
} from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { fieldFaults } from './field-faults.js';

/** Checks and reports the form's validity, as a native form does. */
export class Validity implements Controller {
  #form: Form;
  #listeners = new Listeners();
  /** True while we make fields fire `invalid` ourselves. */
  #checking = false;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const { element } = this.#form;
    // An outer native form validates by itself; this is our cue to show the messages inline.
    this.#listeners.add(element, ['invalid'], () => {
      if (this.#checking || !isPageForm(element.form) || outerForm(element)) return;
      this.#checking = true;
      this.#form.ask('show', this.#form.refresh());
      setTimeout(() => (this.#checking = false));
    });
  }

  disconnected(): void {
    this.#listeners.clear();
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

  /** Fires `invalid` on the fields that are. */
  check(): boolean {
    const faults = this.#form.refresh();
    this.#fireInvalid(faults);
    return !faults.length;
  }

  /** Shows every message, and goes to the first. Returns whether there is none. */
  report(): boolean {
    const faults = this.#form.refresh().sort(inTreeOrder);
    const visible = this.#form.ask('show', faults);
    const first = firstReachable(faults);
    if (first) {
      this.#fireInvalid(faults, visible?.has(first) ? undefined : first);
      first.elements[0]!.focus();
    }
    return !faults.length;
  }

  /** The browser's bubble shows `unseen`. */
  #fireInvalid(faults: Fault[], unseen?: Fault): void {
    const element = unseen?.elements[0];
    this.#checking = true;
    for (const { elements, native } of faults)
      if (native && elements[0] !== element) elements[0]!.checkValidity?.();
    if (unseen) (unseen.native ? element! : this.#form.internals).reportValidity?.();
    this.#checking = false;
  }
}
