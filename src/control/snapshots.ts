const STATE = 'data-smart-form-state';

/** The way to ask each control for its state. */
const controls = new WeakMap<Element, () => string>();
/** Those whose attribute is their own, and older than their value. */
const originals = new WeakSet<Element>();

function writeStates(this: Document): void {
  for (const control of this.querySelectorAll('*')) {
    const stateOf = controls.get(control);
    if (!stateOf) continue;
    control.setAttribute(STATE, stateOf());
    originals.add(control);
  }
}

/**
 * Turbo's Back shows a clone of the page, in which only attributes survive. Has a control write its
 * state into one before that, and returns the state if it is such a clone.
 */
export function joinSnapshots(control: Element, stateOf: () => string): string | null {
  controls.set(control, stateOf);
  control.ownerDocument.addEventListener('turbo:before-cache', writeStates);
  const state = originals.has(control) ? null : control.getAttribute(STATE);
  if (state) control.removeAttribute(STATE);
  return state;
}
