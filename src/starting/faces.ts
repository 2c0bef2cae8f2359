import type { Plan } from '../core/index.js';
import { Loan } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';

/** Locks what a library shows in place of a disabled field. Few of them watch `disabled`. */
export class Faces implements Controller {
  #form: Form;
  #inert = new Loan('inert');

  constructor(form: Form) {
    this.#form = form;
  }

  configured(name: string): void {
    if (name === 'disabled' && this.#form.element.isConnected) this.planned(this.#form.plan());
  }

  planned({ slots }: Plan): void {
    const isLocked = this.#form.element.disabled;
    const faces: Element[] = [];
    for (const { all } of slots) {
      for (const { adapter, element, disabled } of all)
        if (adapter.face && (isLocked || disabled)) faces.push(adapter.face(element));
    }
    this.#inert.flag(faces);
  }

  disconnected(): void {
    this.#inert.update();
  }
}
