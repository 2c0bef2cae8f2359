// The ways in which a control says that it is invalid.
import { Listeners } from '../dom/index.js';
import { renderNow } from './frameworks.js';
import { attempt } from './problem.js';

interface Judged extends HTMLElement {
  validity?: ValidityState;
  checkValidity?(): unknown;
  invalid?: unknown;
  validationMessage?: unknown;
  errorMessage?: unknown;
  invalidText?: unknown;
}

export const NOT_VALID = 'This value is not valid.';

/** Some controls ask an inner input, which they don't have before their first render. */
export const validityOf = (control: Judged): ValidityState | undefined =>
  attempt(() => control.validity);

/** Asks `checkValidity()` unheard: some controls turn red at it, before anyone has submitted. */
function failsCheck(control: Judged): boolean {
  const listeners = new Listeners();
  // It checks what it has rendered.
  renderNow(control);
  const { invalid } = control;
  listeners.add(control.getRootNode(), ['invalid'], (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  });
  try {
    return control.checkValidity!() === false;
  } finally {
    listeners.clear();
    if (control.invalid !== invalid) control.invalid = invalid;
  }
}

/** The message of a control that has no `validity`, or `''`. */
export function objectionOf(control: Judged): string {
  const fails =
    !validityOf(control) &&
    control.isConnected &&
    attempt(() => (control.checkValidity ? failsCheck(control) : control.invalid === true));
  const texts = fails
    ? [control.validationMessage, control.errorMessage, control.invalidText, NOT_VALID]
    : [];
  return (texts.find((text) => text && typeof text === 'string') as string) ?? '';
}
