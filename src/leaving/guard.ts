import { findWords, Listeners } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { equal, type JsonObject } from '../paths/index.js';

const QUESTION = 'Leave this page? Your changes have not been saved.';

/** A page with several dirty forms asks once. */
const agreed = new WeakSet<Event>();

/** Asks before a dirty form is left, unless the leaving is what saves it. */
export class Guard implements Controller {
  #form: Form;
  #listeners = new Listeners();
  /** The last native submit and its value, until the next edit. Turbo may have taken it over. */
  #submit: { event: SubmitEvent; value: JsonObject; isConfirmed?: boolean } | undefined;
  /** A visit that the person has agreed to may end as a full load. */
  #mayUnload = false;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const { element } = this.#form;
    const on = this.#listeners;
    on.clear();
    // A `beforeunload` listener may keep a page out of the back-forward cache.
    if (!element.confirmLeave || !element.isConnected) return;
    on.add(window, ['beforeunload'], this.#onUnload);
    on.add(window, ['turbo:before-visit'], this.#onVisit, false);
    on.add(window, ['turbo:submit-end'], this.#onSubmitEnd);
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  configured(name: string): void {
    if (name === 'confirmLeave' || name === 'confirm-leave') this.connected();
  }

  leaving(event: SubmitEvent): void {
    this.#submit = { event, value: this.#form.read() };
  }

  edited(): void {
    this.#submit = undefined;
    this.#mayUnload = false;
  }

  /** The last native submit, if it holds what is in the form now. */
  get #current(): { event: SubmitEvent; isConfirmed?: boolean } | undefined {
    return this.#submit && equal(this.#submit.value, this.#form.read()) ? this.#submit : undefined;
  }

  get #isAtRisk(): boolean {
    return !!Reflect.get(this.#form.element, 'dirty') && !this.#current?.isConfirmed;
  }

  #onUnload = (event: Event): void => {
    const isSubmit = this.#current?.event.defaultPrevented === false;
    if (this.#isAtRisk && !isSubmit && !this.#mayUnload) event.preventDefault();
    // The page may stay, as it does for a download or a 204.
    if (isSubmit) this.#submit = undefined;
    this.#mayUnload = false;
  };

  #onVisit = (event: Event): void => {
    if (event.defaultPrevented || !this.#isAtRisk) return;
    if (agreed.has(event) || confirm(findWords(this.#form.element, 'leave') ?? QUESTION)) {
      agreed.add(event);
      this.#mayUnload = true;
    } else event.preventDefault();
  };

  #onSubmitEnd = ({ target, detail }: CustomEvent<{ success?: boolean }>): void => {
    if (this.#submit?.event.target === target) this.#submit.isConfirmed = detail.success;
  };
}
