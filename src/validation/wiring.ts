import { Loan } from '../dom/index.js';
import { rowHost } from '../fields/index.js';
import { formOf } from '../form/index.js';
import { focusablesOf } from './reach.js';

/** What is said of a field, and the elements that say it. */
export interface Description {
  texts: Set<string>;
  targets: Set<HTMLElement>;
}

let lastId = 0;

const idsOf = (text: string | null): string[] => text?.match(/\S+/g) ?? [];

const byIds = (element: Element, ids: string[]): Element[] =>
  ids.flatMap((id) => (element.getRootNode() as Partial<Document>).getElementById?.(id) ?? []);

/** A `FormControl` hands its description and its state to its own parts. */
const tellsItself = (field: Element, part: Element): boolean =>
  'showsInvalid' in field && part.hasAttribute('aria-invalid');

/** Ties messages to their fields for assistive technology, and to the parts that take the focus. */
export class Wiring {
  #ids = new Loan('id');
  #invalid = new Loan('aria-invalid');
  #describedBy = new Loan('aria-describedby');
  #description = new Loan('aria-description');
  /** The parts in other trees, which no id reaches, each with its own `aria-describedby`. */
  #referring = new Map<Element, string | null>();

  /** Makes sure that exactly these elements have ids. */
  name(elements: Iterable<Element>): void {
    this.#ids.update(
      [...elements].map((each) => [each, each.id || `smart-form-error-${++lastId}`]),
    );
  }

  update(fields: Map<HTMLElement, Description>): void {
    this.#unrefer();
    const invalid: [Element, string][] = [];
    const describedBy: [Element, string][] = [];
    const descriptions: [Element, string][] = [];
    for (const [field, { texts, targets }] of fields) {
      const isGroup = rowHost(field) || formOf(field);
      const parts = isGroup ? [] : focusablesOf(field).filter((part) => !tellsItself(field, part));
      for (const element of new Set([field, ...parts])) {
        invalid.push([element, 'true']);
        const root = element.getRootNode();
        if (!targets.size) {
          if (texts.size) descriptions.push([element, [...texts].join(' ')]);
        } else if ([...targets].every((target) => target.getRootNode() === root)) {
          const ids = [...this.#hintIds(element), ...[...targets].map(({ id }) => id)];
          describedBy.push([element, [...new Set(ids)].join(' ')]);
        } else this.#refer(element, [...byIds(field, this.#hintIds(field)), ...targets]);
      }
      // Its description is a copy of the text, which may have changed under the same id.
      if ('showsInvalid' in field) (field as { requestUpdate?(): void }).requestUpdate?.();
    }
    this.#invalid.update(invalid);
    this.#describedBy.update(describedBy);
    this.#description.update(descriptions);
  }

  #hintIds(element: Element): string[] {
    return idsOf(this.#describedBy.original(element));
  }

  #refer(part: Element, targets: Element[]): void {
    const own = this.#describedBy.original(part);
    this.#referring.set(part, own);
    part.ariaDescribedByElements = [...byIds(part, idsOf(own)), ...targets];
  }

  #unrefer(): void {
    for (const [part, own] of this.#referring) {
      // The control may have set its own since.
      if (part.getAttribute('aria-describedby')) continue;
      part.ariaDescribedByElements = null;
      if (own !== null) part.setAttribute('aria-describedby', own);
    }
    this.#referring.clear();
  }
}
