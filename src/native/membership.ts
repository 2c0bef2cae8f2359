import type { ReactiveController } from 'lit';
import { readStorable } from '../core/index.js';
import { isPageForm, Listeners } from '../dom/index.js';
import { outerForm, type Association, type FormHost, type Population } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import type { Fault } from '../validation/index.js';
import { addMissing, replaceWithJson } from './entries.js';
import type { Owners } from './hidden-form.js';

/** The form as a control of a native form: its entry, its validity and its saved state. */
export class Membership implements ReactiveController {
  #host: FormHost;
  #internals: ElementInternals;
  #toState: Association['toState'];
  #records: Population;
  #owners: Owners;
  #listeners = new Listeners();
  #json: string | undefined;

  constructor(
    host: FormHost,
    { internals, toState }: Association,
    records: Population,
    owners: Owners,
  ) {
    this.#host = host;
    this.#internals = internals;
    this.#toState = toState;
    this.#records = records;
    this.#owners = owners;
    host.addController(this);
  }

  /** The page's own form around this one, if there is one. */
  get nativeForm(): HTMLFormElement | undefined {
    const { form } = this.#host;
    return isPageForm(form) ? form : undefined;
  }

  hostConnected(): void {
    // At the root we come after the controls that add their entries from a listener on the form.
    this.#listeners.add(this.#host.getRootNode(), ['formdata'], this.#onFormData, false);
  }

  hostDisconnected(): void {
    this.#listeners.clear();
  }

  update(value: JsonObject, faults: Fault[]): void {
    const host = this.#host;
    const form = this.nativeForm;
    if (form) {
      this.#json = JSON.stringify(value);
      // Browsers write this state to disk, so it has no secrets.
      const edited = value !== this.#records.life.pristine;
      this.#internals.setFormValue(this.#json, edited ? this.#toState(readStorable(host)) : '');
    }
    // A field of the same native form stops a submit by itself, and is never out of date.
    const fault =
      host.novalidate && form
        ? undefined
        : faults.find(
            ({ native, elements }) =>
              !form || !native || (elements[0] as HTMLInputElement).form !== form,
          );
    const anchor = fault?.elements.find((element) => host.contains(element));
    if (fault)
      this.#internals.setValidity(
        { [fault.flag ?? 'customError']: true },
        fault.message || ' ',
        anchor,
      );
    else this.#internals.setValidity({});
  }

  #onFormData = ({ target, formData }: FormDataEvent): void => {
    const host = this.#host;
    const form = target as HTMLFormElement;
    const around = form === this.nativeForm;
    if (!around && !this.#owners.wrapped.includes(form)) return;
    // A named form around this one speaks for both.
    const outer = outerForm(host)?.form as FormHost | undefined;
    if (host.matches(':disabled') || (host.name && outer?.name && outer.form === form)) return;
    const plan = this.#records.plan();
    if (around && host.name) {
      const fresh = JSON.stringify(this.#records.read());
      replaceWithJson(formData, plan, form, { name: host.name, stale: this.#json, fresh });
    } else addMissing(formData, plan, form);
  };
}
