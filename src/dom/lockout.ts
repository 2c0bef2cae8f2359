import { Loan } from './loan.js';

/** Disables everything inside an element, as a disabled fieldset does and a custom element can't. */
export class Lockout {
  #disabled = new Loan('disabled');
  #inert = new Loan('inert');

  update(container: Element, locked: boolean): void {
    const all = locked ? [...container.querySelectorAll('*')] : [];
    this.#disabled.flag(
      all.filter((el) => 'disabled' in el && !el.matches('option,optgroup,form')),
    );
    this.#inert.flag(all.filter((el) => el.matches('[contenteditable]')));
  }
}
