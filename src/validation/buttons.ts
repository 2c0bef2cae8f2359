import type { Plan } from '../core/index.js';
import { Loan } from '../dom/index.js';
import { reportOnce } from '../fields/index.js';
import { findOwn, type Controller, type Fault, type Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';

/** Keeps `data-enable-when` buttons in step with the form. */
export class Buttons implements Controller {
  #form: Form;
  #buttons: HTMLElement[] = [];
  #disabled = new Loan('disabled');

  constructor(form: Form) {
    this.#form = form;
  }

  disconnected(): void {
    this.#disabled.update();
  }

  planned(plan: Plan): void {
    this.#buttons = findOwn(plan, '[data-enable-when]');
  }

  refreshed(value: JsonObject, faults: Fault[]): void {
    const form = this.#form;
    const conditions = {
      dirty: () => form.life.isDirty(value),
      valid: () => !faults.length,
      idle: () => !form.ask('traffic')?.isSending,
    };
    const holds = (button: HTMLElement, word: string): boolean => {
      if (Object.hasOwn(conditions, word)) return conditions[word as keyof typeof conditions]();
      reportOnce(
        button,
        'bad-option',
        `ignores data-enable-when="${word}". Use dirty, valid or idle.`,
      );
      return true;
    };
    const off = this.#buttons.filter((button) =>
      button.dataset.enableWhen!.match(/\S+/g)?.some((word) => !holds(button, word)),
    );
    this.#disabled.flag(off);
  }
}
