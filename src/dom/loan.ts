import { attribute, setAttribute } from './node.js';

/** Values that start so were lent, perhaps to an element that has since been cloned. */
export const LENT = 'smart-form';

/** With `null`, the loan is that the attribute is gone. */
type Lent = string | null;

/** A custom element, or a library that hides a field, may rewrite a boolean attribute that it was lent as an empty one. */
const stands = (element: Element, lent: string | null, now: string | null): boolean =>
  now === lent ||
  (lent === LENT &&
    now === '' &&
    (`${element.localName}`.includes('-') || attribute(element, 'aria-hidden') === 'true'));

/** One attribute that is set on other people's elements for a while, and then taken back. */
export class Loan {
  #name: string;
  #loans = new Map<Element, { before: string | null; lent: Lent }>();

  constructor(name: string) {
    this.#name = name;
  }

  /** The attribute as the page set it. */
  original(element: Element): string | null {
    const now = attribute(element, this.#name);
    const loan = this.#loans.get(element);
    return loan && stands(element, loan.lent, now)
      ? loan.before
      : now?.startsWith(LENT)
        ? null
        : now;
  }

  /** Lends to exactly these elements, and takes the attribute back from all others. */
  update(wanted: Iterable<readonly [Element, Lent]> = []): void {
    const loans = new Map<Element, { before: string | null; lent: Lent }>();
    for (const [element, lent] of wanted) {
      loans.set(element, { before: this.original(element), lent });
      if (!this.#loans.has(element) || !stands(element, lent, attribute(element, this.#name)))
        setAttribute(element, this.#name, lent);
    }
    for (const [element, { before, lent }] of this.#loans) {
      // The page, or a form that has since taken the element over, may have set its own value.
      if (!loans.has(element) && stands(element, lent, attribute(element, this.#name)))
        setAttribute(element, this.#name, before);
    }
    this.#loans = loans;
  }

  /** Lends a boolean attribute to those of these elements that lack it. */
  flag(elements: Element[]): void {
    this.update(elements.filter((el) => this.original(el) === null).map((el) => [el, LENT]));
  }
}
