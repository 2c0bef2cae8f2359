import { Listeners } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { afterListeners, maskableAt } from './maskable.js';

const isUndoOrRedo = (event: Partial<KeyboardEvent & InputEvent>): boolean =>
  event.type === 'keydown'
    ? !!(event.ctrlKey || event.metaKey) && (event.keyCode === 89 || event.keyCode === 90)
    : !!event.inputType?.startsWith('history');

/**
 * Keeps undo within the record on screen. The browser forgets an input's history when a script
 * sets it, but a mask has a history of its own.
 */
export class Undo implements Controller {
  #form: Form;
  #listeners = new Listeners();
  /** The texts that each input has had for this record. None before a load or a reset. */
  #texts: WeakMap<Element, Set<string>> | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    this.#listeners.add(this.#form.element, ['keydown', 'beforeinput'], this.#onKey);
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  replacing(): void {
    this.#texts = new WeakMap();
  }

  #onKey = (event: Event): void => {
    const known = this.#texts;
    const field = known && maskableAt(this.#form, event);
    if (!field) return;
    const { adapter, element } = field;
    const before = element.value;
    const texts = known.get(element) ?? new Set();
    known.set(element, texts.add(before));
    if (!isUndoOrRedo(event)) return;
    afterListeners(event, element, () => {
      // The page's own undo may have loaded a record.
      if (known !== this.#texts || texts.has(element.value)) return;
      adapter.write(element, before);
      // IMask would make the next key's edit in its own copy, which it renews only at a blur.
      element.dispatchEvent(new FocusEvent('blur'));
    });
  };
}
