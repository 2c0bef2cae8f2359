import { attribute } from './node.js';

// A form's fields hide its members of the same name, so these go through the prototype.

export const elementsOf = (form: HTMLFormElement): Element[] => [
  ...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as HTMLFormControlsCollection),
];

export const requestSubmit = (form: HTMLFormElement, submitter?: HTMLElement | null): void =>
  HTMLFormElement.prototype.requestSubmit.call(form, submitter);

export const resetForm = (form: HTMLFormElement): void =>
  HTMLFormElement.prototype.reset.call(form);

/** Whether this `keypress` is an Enter that submits a form. */
export function isSubmitKey(event: KeyboardEvent): boolean {
  const { localName, type } = event.composedPath()[0] as HTMLInputElement;
  return (
    event.key === 'Enter' &&
    localName === 'input' &&
    !/^(submit|reset|button|image|file|color)$/.test(type)
  );
}

/** The first submit button among these. */
export const defaultButton = (candidates: Element[]): HTMLButtonElement | undefined =>
  (candidates as HTMLButtonElement[]).find(
    (element) => /^(submit|image)$/.test(element.type) && !element.hasAttribute('data-repeat'),
  );

/** Does what Enter does: presses the first submit button, or submits if there is none. */
export function submitImplicitly(candidates: Element[], submit: () => void): void {
  const button = defaultButton(candidates);
  if (!button) submit();
  else if (!button.disabled) button.click();
}

/** The browser's own words for a missing value. */
export function requiredMessage(type = 'text'): string {
  const input = Object.assign(document.createElement('input'), {
    type,
    name: type,
    required: true,
  });
  // A radio may need a form to be in a group.
  return document.createElement('form').appendChild(input).validationMessage;
}

/** A button's setting. Custom buttons may have it only as a property. */
export function buttonSetting(button: HTMLElement | null | undefined, name: string): string | null {
  const property = button?.localName.includes('-') && (Reflect.get(button, name) as unknown);
  return button?.getAttribute(name) ?? (property && typeof property === 'string' ? property : null);
}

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
