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

/** Asking a large form itself is also slow, since it first looks through its fields' names. */
const member = <T>(node: Node, name: string): T =>
  Reflect.get(Object.getPrototypeOf(node) as object, name, node) as T;

export const isElement = (node: Node): node is Element => member(node, 'nodeType') === 1;

export const parentNodeOf = (node: Node): ParentNode | null => member(node, 'parentNode');

export const parentElementOf = (node: Node): HTMLElement | null => member(node, 'parentElement');

/** The parent as a page renders it, through slots and shadow roots. */
export const parentOf = (node: Node): Node | undefined =>
  member<Node | null>(node, 'assignedSlot') ??
  parentNodeOf(node) ??
  (member(node, 'nodeType') === 11 ? (node as ShadowRoot).host : undefined);
