import type { Plan } from '../core/index.js';
import { parentOf } from '../dom/index.js';

export const SECTION = 'smart-when';

/** A section that is hidden, by its own condition or by one around it, has this attribute. */
export const isHidden = (section: Element | undefined): boolean =>
  !!section?.hasAttribute('disabled');

/** The nearest section around an element, within the plan's root. */
export function sectionOf({ root, notes }: Plan, element: Element): Element | undefined {
  if (!notes.roots.length) {
    const from = element.localName === SECTION ? element.parentElement : element;
    const section = from && Element.prototype.closest.call(from, SECTION);
    return section && Node.prototype.contains.call(root, section) ? section : undefined;
  }
  for (let node = parentOf(element); node && node !== root; node = parentOf(node))
    if ((node as Element).localName === SECTION) return node as Element;
}
