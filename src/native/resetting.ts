import type { ReactiveController } from 'lit';
import { resetFields, resetNative, resetRows } from '../core/index.js';
import { isPageForm, Listeners, resetForm } from '../dom/index.js';
import { emit, type FormHost, type Population } from '../form/index.js';
import type { Owners } from './hidden-form.js';

/** Returns the fields to their markup, whichever form the reset came from. */
export class Resetting implements ReactiveController {
  #host: FormHost;
  #records: Population;
  #owners: Owners;
  #onReset: () => void;
  #listeners = new Listeners();
  #pending: Event | undefined;

  constructor(host: FormHost, records: Population, owners: Owners, onReset: () => void) {
    this.#host = host;
    this.#records = records;
    this.#owners = owners;
    this.#onReset = onReset;
    host.addController(this);
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listeners.add(host.getRootNode(), ['reset'], (event) => {
      const form = event.target as HTMLFormElement;
      const isOurs = form === host.form ? isPageForm(form) : this.#owners.wrapped.includes(form);
      if (!isOurs) return;
      this.#pending = event;
      setTimeout(() => this.finish());
    });
  }

  hostDisconnected(): void {
    this.#listeners.clear();
  }

  /** Fires a cancelable `reset`, and resets. */
  request(): void {
    this.#records.plan();
    const [wrapped] = this.#owners.wrapped;
    if (wrapped) {
      resetForm(wrapped);
      this.finish();
    } else if (emit(this.#host, new Event('reset', { bubbles: true, cancelable: true })))
      this.run();
  }

  /** Follows a native form's reset. The browser does its part after the event, and tells us late or never. */
  finish(): void {
    const event = this.#pending;
    if (!event || event.eventPhase) return;
    this.#pending = undefined;
    if (!event.defaultPrevented) this.run();
  }

  /** The form around this one was reset. A native one was heard by its event already. */
  ownerReset(): void {
    const { form, isConnected } = this.#host;
    if (isConnected && isPageForm(form)) this.finish();
    else this.run();
  }

  run(): void {
    resetRows(this.#records.plan());
    for (const element of this.#owners.find('input,select,textarea')) resetNative(element);
    resetFields(this.#records.plan());
    this.#onReset();
  }
}
