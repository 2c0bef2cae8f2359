import { resetFields, resetNative, resetRows } from '../core/index.js';
import { isPageForm, Listeners, resetForm } from '../dom/index.js';
import { startsLate } from '../fields/index.js';
import { emit, findOwn, type Controller, type Form, type FormElement } from '../form/index.js';
import type { HiddenForm } from './hidden-form.js';

/** Returns the fields to their markup, whichever form the reset came from. */
export class Resetting implements Controller {
  #host: FormElement;
  #form: Form;
  #hidden: HiddenForm;
  #listeners = new Listeners();
  #pending: Event | undefined;

  constructor(form: Form, hidden: HiddenForm) {
    this.#host = form.element;
    this.#form = form;
    this.#hidden = hidden;
  }

  connected(): void {
    const host = this.#host;
    this.#listeners.add(host.getRootNode(), ['reset'], (event) => {
      const form = event.target as HTMLFormElement;
      const isOurs = form === host.form ? isPageForm(form) : this.#hidden.wrapped.includes(form);
      if (!isOurs) return;
      this.#pending = event;
      setTimeout(() => this.reading());
    });
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  /** Fires a cancelable `reset`, and resets. */
  request(): void {
    this.#form.plan();
    const [wrapped] = this.#hidden.wrapped;
    if (wrapped) {
      resetForm(wrapped);
      this.reading();
    } else if (emit(this.#host, new Event('reset', { bubbles: true, cancelable: true })))
      this.#run();
  }

  /** Follows a native form's reset. The browser does its part after the event, and tells us late or never. */
  reading(): void {
    const event = this.#pending;
    if (!event || event.eventPhase) return;
    this.#pending = undefined;
    if (!event.defaultPrevented) this.#run();
  }

  /** The form around this one was reset. A native one was heard by its event already. */
  ownerReset(): void {
    const { form, isConnected } = this.#host;
    if (!isConnected || !isPageForm(form)) this.#run();
    // Those controls are yet to reset themselves, and some of them would undo our part.
    else if (!this.#form.plan().notes.customElements.some(startsLate)) this.reading();
  }

  #run(): void {
    resetRows(this.#form.plan());
    for (const element of findOwn(this.#form.plan(), 'input,select,textarea')) resetNative(element);
    resetFields(this.#form.plan());
    this.#form.afterReset();
  }
}
