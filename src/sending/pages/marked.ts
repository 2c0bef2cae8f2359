import { textOf, within } from './page.js';

/** An error that a page shows: a marked field, words, or both. */
export interface Mark {
  field?: Element;
  message: string;
}

/** The page's copy of the form, and the ways to search it. */
export class Marked {
  /** The fields that a person sees, in order. */
  readonly fields: HTMLElement[];
  readonly page: Document;
  #copy: Element;

  constructor(copy: Element, page: Document) {
    this.#copy = copy;
    this.page = page;
    this.fields = within(copy, FIELD);
  }

  inForm(selector: string): HTMLElement[] {
    return within(this.#copy, selector);
  }

  /** Also what stands outside the form, unless it is in another. */
  around(selector: string): HTMLElement[] {
    const own = new Set(this.inForm(selector));
    return within(this.page, selector).filter((element) => {
      const form = own.has(element) ? null : element.closest('form,smart-form');
      return !form || Node.prototype.contains.call(form, this.#copy);
    });
  }

  named(name: string | undefined): HTMLElement | undefined {
    return this.inForm('[name]').find((field) => field.getAttribute('name') === name);
  }
}

export const FIELD =
  ':is(input,select,textarea,[data-name],:not(:defined)[name]):not([type=hidden],[type=submit],smart-repeat)';

/** A list's items, or any other element's text. */
export const linesOf = (element: Element): string[] => {
  const items = within(element, 'li');
  return (items.length ? items : [element]).map(textOf).filter(Boolean);
};
