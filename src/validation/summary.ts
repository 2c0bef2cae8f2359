import { Loan } from '../dom/index.js';
import { Lines, setText, type Line } from './lines.js';
import { goTo } from './reach.js';

function itemFor(field: HTMLElement | undefined): HTMLElement {
  const item = document.createElement('li');
  if (!field) return item;
  item.appendChild(document.createElement('a')).addEventListener('click', (event) => {
    // Following the link would add to the history, and focus no custom control.
    event.preventDefault();
    goTo(field);
    // Focusing alone may leave the label above the edge of the screen.
    field.scrollIntoView({ block: 'center' });
  });
  return item;
}

/** A `data-error-summary` element. What the page put into it, such as a heading, stays first. */
export class Summary {
  readonly element: HTMLElement;

  #wasHidden: boolean;
  #notice = document.createElement('p');
  #list = document.createElement('ul');
  #lines = new Lines(itemFor);
  #tabindex = new Loan('tabindex');

  constructor(element: HTMLElement) {
    this.element = element;
    this.#wasHidden = element.hasAttribute('hidden');
    // A copy of the page, such as Turbo's for Back, has the nodes of an earlier summary.
    for (const old of element.querySelectorAll(':scope > [data-error-summary-part]')) old.remove();
    this.#notice.dataset.errorSummaryPart = 'notice';
    this.#list.dataset.errorSummaryPart = 'list';
    this.update('', []);
  }

  /** Returns each line's node. The fields must have ids. */
  update(notice: string, lines: Line[]): HTMLElement[] {
    const { element } = this;
    const items = this.#lines.update(this.#list, lines);
    lines.forEach(({ text, elements: [field] }, i) => {
      const link = items[i]!.firstElementChild;
      setText(link ?? items[i]!, text);
      if (link && link.getAttribute('href') !== `#${field!.id}`)
        link.setAttribute('href', `#${field!.id}`);
    });
    setText(this.#notice, notice);
    if (!lines.length) this.#list.remove();
    else if (this.#list.parentNode !== element) element.append(this.#list);
    if (!notice) this.#notice.remove();
    else if (this.#notice.parentNode !== element)
      element.insertBefore(this.#notice, lines.length ? this.#list : null);
    const isOpen = !!notice || lines.length > 0;
    element.toggleAttribute('hidden', !isOpen);
    this.#tabindex.update(isOpen ? [[element, this.#tabindex.original(element) ?? '-1']] : []);
    return items;
  }

  focus(): void {
    this.element.focus();
  }

  /** Leaves the element as it was found. */
  release(): void {
    this.update('', []);
    this.element.toggleAttribute('hidden', this.#wasHidden);
  }
}
