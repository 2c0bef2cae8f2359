import { discover, nameOf, recall, remember, type Control } from '../fields/index.js';
import { isContainer, type JsonObject } from '../paths/index.js';
import { populate, serialize } from './api.js';
import { keepLeftover } from './leftovers.js';
import { perPlan, type Plan } from './nodes.js';
import { resolveSettings, type Options } from './options.js';
import { buildPlan } from './plan.js';
import { read } from './read.js';

type Form = HTMLElement & { options?: Options };

const SECRET_AUTOCOMPLETE = /\b(cc-|one-time-code|(current|new)-password)/i;
const SECRET_NAME =
  /csrf|xsrf|authenticity_token|RequestVerificationToken|^_token$|passw(or)?d|card.?(num|no\b)|credit.?card|(^|[^a-z])(cv[vc]2?|csc|t?otp|cc.?num(ber)?)($|[^a-z])/i;

/** Whether a field's value must never be written to disk. */
export function isSecret(element: Element): boolean {
  const control = element as Control & { autocomplete?: string };
  if (control.type === 'password') remember(element, 'secret', true);
  let outer: Element | undefined = element;
  while (outer && !outer.closest('[data-no-draft]'))
    outer = (outer.getRootNode() as ShadowRoot).host;
  return (
    !!outer ||
    recall(element).secret ||
    SECRET_AUTOCOMPLETE.test(element.getAttribute('autocomplete') ?? control.autocomplete ?? '') ||
    SECRET_NAME.test(nameOf(control) ?? '')
  );
}

/** `keep-unknown` keeps keys that have no field to ask. */
export function dropSecretKeys(value: unknown): void {
  if (!isContainer(value)) return;
  for (const [key, item] of Object.entries(value)) {
    if (SECRET_NAME.test(key) && !isContainer(item)) delete value[key];
    else dropSecretKeys(item);
  }
}

const unchanged = (): void => {};

/** The form's options, changed so that what is read can be written back as it was on screen. */
export const storableOptions = (options: Options = {}): Options => ({
  ...options,
  empty: 'keep',
  afterSerialize: dropSecretKeys,
  beforePopulate: unchanged,
  filters: {
    ...options.filters,
    enabled: false,
    checked: true,
    storable: (element) => !isSecret(element),
  },
  adapters: [
    { selector: 'smart-form', read: readStorable, write: writeStorable },
    ...(options.adapters ?? []),
  ],
});

/** A form's fields, without its secrets. */
export const readStorable = (form: Form): JsonObject =>
  serialize(form, storableOptions(form.options));

const storablePlans = perPlan((): { plan?: Plan } => ({}));

/** The same, from a plan that is kept for as long as the form's own. */
export function readStorableOf(own: Plan): JsonObject {
  const form = own.root as Form;
  const kept = storablePlans(own);
  if (!kept.plan?.notes.checks.every((check) => check())) {
    const settings = resolveSettings(form, storableOptions(form.options));
    kept.plan = buildPlan(form, settings, (warn, notes) =>
      discover(form, { settings, warn, known: own.known }, notes),
    );
  }
  return read(kept.plan);
}

/** Puts back what `readStorable` gave, and leaves the secrets alone. */
export function writeStorable(form: Form, value: unknown): void {
  const options = storableOptions(form.options);
  const { groups, settings } = buildPlan(form, resolveSettings(form, options));
  // The stored rows bring their own unknown keys, and may stand in another order.
  for (const group of groups)
    if (settings.keepUnknown && group.parent && group.anchor) keepLeftover(group, undefined);
  populate(form, value as object, { ...options, patch: true });
}
