import type { Plan } from '../core/index.js';
import { Loan } from '../dom/index.js';
import type { Field } from '../fields/index.js';
import type { Controller } from '../form/index.js';

/** Whether a field's value is text in the page, which a translator would replace. */
const isPageText = ({ element, adapter }: Field): boolean =>
  element.localName === 'select'
    ? !!element.querySelector('option:not([value])')
    : !adapter.native &&
      (element.hasAttribute('contenteditable') || !!element.querySelector('[contenteditable]'));

/** Keeps a browser's translation of the page out of the value. */
export class Untranslated implements Controller {
  #loan = new Loan('translate');

  planned({ slots, root }: Plan): void {
    const isChosenByPage = (element: Element): boolean =>
      this.#loan.original(element) !== null ||
      root.contains(element.parentElement?.closest('[translate]') ?? null);
    const wanted: [Element, string][] = [];
    for (const { all } of slots)
      for (const field of all)
        if (isPageText(field) && !isChosenByPage(field.element)) wanted.push([field.element, 'no']);
    this.#loan.update(wanted);
  }

  disconnected(): void {
    this.#loan.update();
  }
}
