import type { Control } from '../fields/custom.js';
import { nameOf } from '../fields/field.js';
import type { JsonObject } from '../paths/json.js';
import { populate, serialize } from './api.js';
import type { Options } from './options.js';

type Form = HTMLElement & { options?: Options };

const SECRET_AUTOCOMPLETE = /\b(cc-|one-time-code|(current|new)-password)/i;
const SECRET_NAME =
  /csrf|xsrf|authenticity_token|RequestVerificationToken|^_token$|passw(or)?d|card.?(num|no\b)|credit.?card|(^|[^a-z])(cv[vc]2?|csc|t?otp|cc.?num(ber)?)($|[^a-z])/i;

// A "show password" button turns the input into a text box, which must stay secret.
const secrets = new WeakSet<Element>();

/** Whether a field's value must never be written to disk. */
export function isSecret(element: Element): boolean {
  const control = element as Control & { autocomplete?: string };
  if (control.type === 'password') secrets.add(element);
  let outer: Element | undefined = element;
  while (outer && !outer.closest('[data-no-draft]'))
    outer = (outer.getRootNode() as ShadowRoot).host;
  return (
    !!outer ||
    secrets.has(element) ||
    SECRET_AUTOCOMPLETE.test(element.getAttribute('autocomplete') ?? control.autocomplete ?? '') ||
    SECRET_NAME.test(nameOf(control) ?? '')
  );
}

const unchanged = (): void => {};

/** The form's options, changed so that what is read can be written back as it was on screen. */
export const storableOptions = (options: Options = {}): Options => ({
  ...options,
  empty: 'keep',
  afterSerialize: unchanged,
  beforePopulate: unchanged,
  filters: { ...options.filters, checked: true, storable: (element) => !isSecret(element) },
  adapters: [
    { selector: 'smart-form', read: readStorable, write: writeStorable },
    ...(options.adapters ?? []),
  ],
});

/** A form's fields, without its secrets. */
export const readStorable = (form: Form): JsonObject =>
  serialize(form, storableOptions(form.options));

/** Puts back what `readStorable` gave, and leaves the secrets alone. */
export function writeStorable(form: Form, value: unknown): void {
  populate(form, value as object, { ...storableOptions(form.options), patch: true });
}
