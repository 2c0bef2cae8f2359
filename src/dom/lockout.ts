import { LENT, Loan } from './loan.js';
import { attribute } from './node.js';

const locks = new WeakMap<Element, Loan>();

/** Whether an element is disabled only because something around it is. */
export function isLocked(element: Element): boolean {
  const now = attribute(element, 'disabled');
  return now === LENT || (now === '' && locks.get(element)?.original(element) === null);
}

/** Disables everything inside an element, as a disabled fieldset does and a custom element can't. */
export class Lockout {
  #disabled = new Loan('disabled');
  #inert = new Loan('inert');

  update(container: Element, locked: boolean): void {
    const all = locked ? [...container.querySelectorAll('*')] : [];
    const controls = all.filter((el) => 'disabled' in el && !el.matches('option,optgroup,form'));
    this.#disabled.flag(controls);
    for (const control of controls)
      if (attribute(control, 'disabled') === LENT) locks.set(control, this.#disabled);
    this.#inert.flag(all.filter((el) => el.matches('[contenteditable]')));
  }
}
