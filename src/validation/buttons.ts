import type { ReactiveController } from 'lit';
import { Loan } from '../dom/index.js';
import { reportOnce } from '../fields/index.js';
import type { FormHost } from '../form/index.js';
import type { Owners } from '../native/index.js';

export type Conditions = Record<'dirty' | 'valid' | 'idle', boolean>;

/** Keeps `data-enable-when` buttons in step with the form. */
export class Buttons implements ReactiveController {
  #owners: Owners;
  #disabled = new Loan('disabled');

  constructor(host: FormHost, owners: Owners) {
    this.#owners = owners;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.#disabled.update();
  }

  update(conditions: Conditions): void {
    const holds = (button: HTMLElement, word: string): boolean => {
      if (Object.hasOwn(conditions, word)) return conditions[word as keyof Conditions];
      reportOnce(
        button,
        'bad-option',
        `ignores data-enable-when="${word}". Use dirty, valid or idle.`,
      );
      return true;
    };
    const off = this.#owners.conditional.filter((button) =>
      button.dataset.enableWhen!.match(/\S+/g)?.some((word) => !holds(button, word)),
    );
    this.#disabled.flag(off);
  }
}
