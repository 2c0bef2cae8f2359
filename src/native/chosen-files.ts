import { findOwn, type Controller, type Filling, type Form } from '../form/index.js';
import { idOf, type Life } from '../record/index.js';

const idIn = ({ source, pristine }: Life): string => idOf(source) || idOf(pristine);

/** Keeps a file that was chosen for one record from being sent with the next. */
export class ChosenFiles implements Controller {
  #form: Form;
  #replaced = '';

  constructor(form: Form) {
    this.#form = form;
  }

  replacing(): void {
    this.#replaced = idIn(this.#form.life);
  }

  /** No record can bring a file back, so a load that may be of the same record leaves it. */
  populated(how: Filling): void {
    if (how !== 'load') return;
    const id = idIn(this.#form.life);
    const isAnother = !!id && !!this.#replaced && id !== this.#replaced;
    const chosen = findOwn<HTMLInputElement>(this.#form.plan(), 'input[type=file]');
    for (const input of chosen)
      if (isAnother || input.closest('smart-when[disabled]')) input.value = '';
  }
}
