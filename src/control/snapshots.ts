import { Listeners } from '../dom/index.js';

const STATE = 'data-smart-form-state';

/** Each connected control, with the way to ask for its state. */
const controls = new Map<Element, () => string>();
/** Those whose attribute is their own, and older than their value. */
const originals = new WeakSet<Element>();
const listeners = new Listeners();

function writeStates(): void {
  for (const [control, stateOf] of controls) {
    control.setAttribute(STATE, stateOf());
    originals.add(control);
  }
}

/**
 * Turbo's Back shows a clone of the page, in which only attributes survive. Has a control write its
 * state into one before that, and returns the state if it is such a clone.
 */
export function joinSnapshots(control: Element, stateOf: () => string): string | null {
  if (!controls.size) listeners.add(document, ['turbo:before-cache'], writeStates);
  controls.set(control, stateOf);
  const state = originals.has(control) ? null : control.getAttribute(STATE);
  if (state) control.removeAttribute(STATE);
  return state;
}

export function leaveSnapshots(control: Element): void {
  controls.delete(control);
  if (!controls.size) listeners.clear();
}
