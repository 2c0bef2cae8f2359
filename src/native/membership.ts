import { addMissing, readStorableOf, writeStorable } from '../core/index.js';
import { elementsOf, isPageForm, Listeners, unwrapState, wrapState } from '../dom/index.js';
import {
  outerForm,
  Paced,
  type Controller,
  type Fault,
  type Form,
  type FormElement,
} from '../form/index.js';
import { isObject, type JsonObject } from '../paths/index.js';
import { replaceWithJson } from './entries.js';
import type { HiddenForm } from './hidden-form.js';

/** The form as a control of a native form: its entry, its validity and its saved state. */
export class Membership implements Controller {
  #host: FormElement;
  #form: Form;
  #hidden: HiddenForm;
  #listeners = new Listeners();
  #json: string | undefined;
  #state = '';
  #saving = new Paced();
  #leaving = new Listeners();

  constructor(form: Form, hidden: HiddenForm) {
    this.#host = form.element;
    this.#form = form;
    this.#hidden = hidden;
  }

  /** The page's own form around this one, if there is one. */
  get #nativeForm(): HTMLFormElement | undefined {
    const { form } = this.#host;
    return isPageForm(form) ? form : undefined;
  }

  connected(): void {
    // At the root we come after the controls that add their entries from a listener on the form.
    this.#listeners.add(this.#host.getRootNode(), ['formdata'], this.#onFormData, false);
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#leaving.clear();
    this.#saving.cancel();
  }

  /** The browser hands back what `refreshed` gave it, after a trip through history. */
  restore(state: unknown): void {
    const value = unwrapState(this.#host.name, state);
    if (!isObject(value)) return;
    writeStorable(this.#host, value);
    this.#form.restored();
  }

  refreshed(value: JsonObject, faults: Fault[]): void {
    const host = this.#host;
    const { internals } = this.#form;
    const form = this.#nativeForm;
    if (form) {
      // With no name, the entry goes nowhere.
      this.#json = host.name && JSON.stringify(value);
      internals.setFormValue(this.#json, this.#state);
      this.#keepState(value !== this.#form.life.pristine);
    }
    // A field of the same native form stops a submit by itself, and is never out of date.
    const fault =
      host.novalidate && form
        ? undefined
        : faults.find(
            ({ native, elements, isOutdated }) =>
              !form || (native ? (elements[0] as HTMLInputElement).form !== form : !isOutdated),
          );
    const anchor = fault?.elements.find((element) => host.contains(element));
    if (fault)
      internals.setValidity({ [fault.flag ?? 'customError']: true }, fault.message || ' ', anchor);
    else internals.setValidity({});
  }

  /** Gives the browser what to restore after a trip through history. */
  #keepState(isEdited: boolean): void {
    const host = this.#host;
    this.#leaving.clear();
    this.#leaving.add(window, ['beforeunload', 'pagehide', 'formdata'], this.#saving.flush);
    this.#saving.run(this.#form.plan(), () => {
      this.#leaving.clear();
      // Browsers write this state to disk, so it has no secrets.
      this.#state = isEdited ? wrapState(host.name, readStorableOf(this.#form.plan())) : '';
      this.#form.internals.setFormValue(this.#json!, this.#state);
    });
  }

  #onFormData = ({ target, formData }: FormDataEvent): void => {
    const host = this.#host;
    const form = target as HTMLFormElement;
    const around = form === this.#nativeForm;
    if (!around && !this.#hidden.wrapped.includes(form)) return;
    // A named form around this one speaks for both.
    const outer = outerForm(host)?.form;
    if (host.matches(':disabled') || (host.name && outer?.name && outer.form === form)) return;
    const plan = this.#form.plan();
    if (around && host.name) {
      const fresh = JSON.stringify(this.#form.read());
      replaceWithJson(formData, plan, form, { name: host.name, stale: this.#json, fresh });
    } else addMissing(formData, plan, elementsOf(form));
  };
}
