import type { Plan } from '../core/index.js';
import { extend, Listeners, namedForm } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';

interface Actions {
  submit(button: HTMLElement): void;
  reset(): void;
}

/** Lets the fields and buttons that name the form in a `form` attribute act as if inside it. */
export class Ties implements Controller {
  #form: Form;
  #actions: Actions;
  #listeners = new Listeners();

  constructor(form: Form, actions: Actions) {
    this.#form = form;
    this.#actions = actions;
    extend(form.element, []);
  }

  connected(): void {
    const host = this.#form.element;
    // Nothing observes the rest of the page, so one that came late is found when it is used.
    this.#listeners.add(host.getRootNode(), ['focusin', 'input', 'change', 'click'], (event) => {
      const { target } = event;
      const element = target instanceof Element && Element.prototype.closest.call(target, '[form]');
      if (!element) return;
      if (!host.contains(element)) this.#form.plan();
      if (event.type === 'click' && namedForm(element) === host)
        this.#onClick(event, element as HTMLButtonElement);
    });
  }

  disconnected(): void {
    this.#listeners.clear();
    extend(this.#form.element, []);
  }

  planned({ notes }: Plan): void {
    extend(this.#form.element, notes.tied ?? []);
  }

  /** To the browser, a button that names no native form has none, and does nothing. */
  #onClick(event: Event, button: HTMLButtonElement): void {
    if (!/^(submit|image|reset)$/.test(button.type) || button.disabled) return;
    // The page's listeners may still cancel the click.
    setTimeout(() => {
      if (event.defaultPrevented) return;
      if (button.type === 'reset') this.#actions.reset();
      else this.#actions.submit(button);
    });
  }
}
