// A native form's fields hide its members of the same name, so these go through prototypes.

export const attribute = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const dispatch = (target: Node, event: Event): boolean =>
  EventTarget.prototype.dispatchEvent.call(target, event);

export function setAttribute(element: Element, name: string, value: string | null): void {
  if (attribute(element, name) === value) return;
  if (value === null) Element.prototype.removeAttribute.call(element, name);
  else Element.prototype.setAttribute.call(element, name, value);
}
