import { pathOf, slotsByElement } from '../core/index.js';
import { afterFrame, Listeners } from '../dom/index.js';
import { DECIMAL, report } from '../fields/index.js';
import type { Controller, Form } from '../form/index.js';
import { afterListeners, isMaskable, maskableAt, type Maskable } from './maskable.js';
import { isAmount, isCut, isMisread, isReworded } from './tidying.js';

/**
 * Keeps a mask from changing what no one has edited. A mask leaves no mark on its input, and is
 * known by when it rewrites the text: as it starts, and as the focus leaves.
 */
export class Masks implements Controller {
  #form: Form;
  #listeners = new Listeners();
  #edited = new WeakSet<EventTarget>();
  #reported = new WeakSet<Element>();
  /** The amounts that the form put into inputs, for as long as they stand. */
  #amounts = new Map<EventTarget, { field: Maskable; given: string }>();
  /** The latest filling, until the frame after it. Masks start on its rows meanwhile. */
  #filling: object | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    this.#listeners.add(this.#form.element, ['blur'], this.#onBlur);
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  replacing(): void {
    this.#edited = new WeakSet();
    this.#reported = new WeakSet();
    this.#amounts.clear();
  }

  populated(): void {
    this.#amounts.clear();
    for (const { all } of this.#form.plan().slots) {
      for (const field of all) {
        if (!isMaskable(field) || this.#edited.has(field.element)) continue;
        const given = field.element.value;
        if (isAmount(given)) this.#amounts.set(field.element, { field, given });
      }
    }
    const filling = (this.#filling = {});
    void afterFrame().then(() => {
      if (this.#filling !== filling) return;
      this.reading();
      this.#filling = undefined;
    });
  }

  edited(path: EventTarget[]): void {
    for (const target of path) {
      this.#edited.add(target);
      this.#amounts.delete(target);
    }
  }

  reading(): void {
    for (const [input, { field, given }] of this.#amounts) {
      const text = field.element.value;
      if (text === given) continue;
      this.#amounts.delete(input);
      const isSpoilt = this.#filling
        ? isMisread(given, text) || (!!text && isCut(given, text))
        : isMisread(given, text) && !this.#form.isAnswering;
      if (isSpoilt) this.#putBack(field, given);
    }
  }

  #putBack({ adapter, element }: Maskable, text: string): void {
    const slot = slotsByElement(this.#form.plan()).get(element);
    if (!slot) return;
    const [kept, made] = [text, element.value].map((each) => JSON.stringify(each.slice(0, 60)));
    adapter.write(element, text);
    if (this.#reported.has(element)) return;
    this.#reported.add(element);
    const message = `has a mask that turns ${kept} into ${made}. The value is kept until the field is edited; load it as the mask writes it, or add an adapter.`;
    report(element, 'unfit-value', message, pathOf(slot));
  }

  #onBlur = (event: Event): void => {
    const field = maskableAt(this.#form, event);
    if (!field?.element.value || this.#edited.has(field.element)) return;
    const { element } = field;
    const before = element.value;
    afterListeners(event, element, () => {
      const after = element.value;
      if (after === before || isReworded(before, after)) return;
      if (!DECIMAL.test(before) && !isMisread(before, after) && !isCut(before, after)) return;
      // A mask may have fired `input` for it.
      this.#edited.delete(element);
      this.#putBack(field, before);
    });
  };
}
