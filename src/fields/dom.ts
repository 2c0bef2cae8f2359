// A native form's fields hide its members of the same name, so these go through prototypes.

export const attribute = (element: Element, name: string): string | null =>
  Element.prototype.getAttribute.call(element, name);

export const dispatch = (target: Node, event: Event): boolean =>
  EventTarget.prototype.dispatchEvent.call(target, event);

/** The value of a `disabled` attribute that a disabled `<smart-form>` lent to a field. */
export const LENT = 'smart-form';

/** Marks the hidden forms that this package adds to a page. */
export const HELPER_FORM = 'data-smart-form-owner';

/** Whether this is a form of the page's own. */
export const isPageForm = (form: HTMLFormElement | null): form is HTMLFormElement =>
  !!form && attribute(form, HELPER_FORM) === null;

/** Adds a hidden native form to the end of a tree, where fields can name it as their owner. */
export function addHelperForm(root: Node): HTMLFormElement {
  const form = document.createElement('form');
  form.id = `smart-form-${Math.random().toString(36).slice(2)}`;
  form.hidden = form.noValidate = true;
  form.setAttribute(HELPER_FORM, '');
  return ((root as Document).documentElement ?? root).appendChild(form);
}

export function setAttribute(element: Element, name: string, value: string | null): void {
  if (attribute(element, name) === value) return;
  if (value === null) Element.prototype.removeAttribute.call(element, name);
  else Element.prototype.setAttribute.call(element, name, value);
}
