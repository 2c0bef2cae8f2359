// Getting a person to a field, wherever it is on the page.
import { attribute, isElement, parentElementOf, parentOf } from '../dom/index.js';
import { faceOf, focusField } from '../fields/index.js';

const FOCUSABLE =
  'input:not([type=hidden]),select,textarea,[contenteditable]:not([contenteditable=false]),[tabindex]:not([tabindex^="-"])';

function elementAround(node: Node): Element | undefined {
  const parent = parentOf(node);
  return parent && (isElement(parent) ? parent : elementAround(parent));
}

function focusablesIn(element: Element, selector: string): Element[] {
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return children.flatMap((child) =>
    child.matches('[hidden]')
      ? []
      : child.matches(selector)
        ? child
        : focusablesIn(child, selector),
  );
}

/** What takes the focus for a field: itself, or parts of a custom control or a widget. */
export function focusablesOf(field: HTMLElement): Element[] {
  const face = faceOf(field);
  if (face.matches(FOCUSABLE)) return [face];
  const parts = focusablesIn(face, FOCUSABLE);
  return parts.length ? parts : focusablesIn(face, 'button').slice(0, 1);
}

/** Whether an element is rendered. One with no box of its own is if its parent is. */
export function isSeen(element: Element | undefined): boolean {
  if (!element) return false;
  if (Element.prototype.checkVisibility.call(element, { visibilityProperty: true })) return true;
  return getComputedStyle(element).display === 'contents' && isSeen(elementAround(element));
}

export const isFieldSeen = (field: HTMLElement): boolean => isSeen(faceOf(field));

/** Opens what the browser would open to show a match: `<details>` and `hidden="until-found"`. */
export function uncover(field: Element): void {
  for (let at: Element | undefined = field; at; at = elementAround(at)) {
    const parent = parentElementOf(at);
    if (parent instanceof HTMLDetailsElement && at.localName !== 'summary') parent.open = true;
    if (attribute(at, 'hidden') !== 'until-found') continue;
    at.dispatchEvent(new Event('beforematch', { bubbles: true }));
    at.removeAttribute('hidden');
  }
}

/** Whether a field can take the focus now. */
export const isReachable = (field: HTMLElement | undefined): field is HTMLElement =>
  !!field && !field.matches(':disabled') && isFieldSeen(field);

export function goTo(field: HTMLElement): void {
  uncover(field);
  focusField(field);
}

/** Whether a `focusout` is only the window's: the field will have the focus again. */
export function isWindowBlur(event: Event): boolean {
  const target = event.composedPath()[0] as Element;
  return event.isTrusted && (target.getRootNode() as Document).activeElement === target;
}

export const hasFocus = (element: Element): boolean =>
  (element.getRootNode() as Document).activeElement === element;

/** Goes to a field if it can be reached, and says whether the focus went there. */
export function takesFocus(field: HTMLElement | undefined): boolean {
  if (!isReachable(field)) return false;
  const root = field.getRootNode() as Document;
  const before = root.activeElement;
  goTo(field);
  return root.activeElement !== before || field.contains(before) || faceOf(field).contains(before);
}
