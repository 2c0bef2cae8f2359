import type { Plan } from '../core/index.js';
import { defaultButton, Listeners, Loan } from '../dom/index.js';
import { reportOnce } from '../fields/index.js';
import { cancel, findOwn, type Controller, type Fault, type Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { hasFocus } from './reach.js';

/**
 * Keeps `data-enable-when` buttons in step with the form. A disabled button drops the focus, so the
 * one that the keyboard is on is only marked as disabled, and ignored, until the focus moves on.
 */
export class Buttons implements Controller {
  #form: Form;
  #buttons: HTMLElement[] = [];
  /** Those for which only `valid` doesn't hold. */
  #awaiting: HTMLElement[] = [];
  #disabled = new Loan('disabled');
  #marked = new Loan('aria-disabled');
  #listeners = new Listeners();
  /** The button that is off, but has the keyboard's focus. */
  #kept: HTMLElement | undefined;
  /** The button that a pointer was last used on, if no key came since. */
  #pointed: HTMLElement | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const { element } = this.#form;
    const buttonOf = (event: Event): HTMLElement | undefined =>
      event
        .composedPath()
        .find((each): each is HTMLElement => this.#buttons.includes(each as never));
    this.#listeners.add(element, ['pointerdown', 'keydown'], (event) => {
      this.#pointed = event.type === 'keydown' ? undefined : buttonOf(event);
    });
    this.#listeners.add(element, ['click'], (event) => {
      const button = this.#kept;
      if (!button || buttonOf(event) !== button) return;
      cancel(event);
      if (button !== this.#pointed) this.#explain(button);
    });
    // A disabled button gets no click.
    this.#listeners.add<PointerEvent>(element, ['pointerup'], (event) => {
      const button = buttonOf(event);
      if (button && button === this.#pointed && !event.button) this.#explain(button);
    });
    this.#listeners.add(element, ['focusout'], () => this.#kept && this.#form.schedule('look'));
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#switchOff([]);
  }

  planned(plan: Plan): void {
    this.#buttons = findOwn(plan, '[data-enable-when]');
  }

  refreshed(value: JsonObject, faults: Fault[]): void {
    const form = this.#form;
    const conditions = {
      dirty: () => form.life.isDirty(value),
      valid: () => faults.every(({ isOutdated }) => isOutdated),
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
    const lacks = (button: HTMLElement, except?: string): boolean =>
      !!button.dataset
        .enableWhen!.match(/\S+/g)
        ?.some((word) => word !== except && !holds(button, word));
    const off = this.#buttons.filter((button) => lacks(button));
    this.#awaiting = off.filter((button) => !lacks(button, 'valid'));
    this.#switchOff(off);
  }

  awaitsValidity(button: HTMLElement): boolean {
    return this.#awaiting.includes(button) && this.#disabled.original(button) === null;
  }

  /** A press on a submit button that waits for a valid form shows what it waits for. */
  #explain(button: HTMLElement): void {
    if (defaultButton([button]) && this.awaitsValidity(button)) this.#form.ask('validate', true);
  }

  #switchOff(off: HTMLElement[]): void {
    const kept = (this.#kept = off.find((button) => button !== this.#pointed && hasFocus(button)));
    this.#marked.update(kept ? [[kept, 'true']] : []);
    this.#disabled.flag(off.filter((button) => button !== kept));
  }
}
