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

/** Does what Enter does: presses the first submit button, or submits if there is none. */
export function submitImplicitly(candidates: Element[], submit: () => void): void {
  const button = (candidates as HTMLButtonElement[]).find(
    (element) => /^(submit|image)$/.test(element.type) && !element.hasAttribute('data-repeat'),
  );
  if (!button) submit();
  else if (!button.disabled) button.click();
}

/** The browser's own words for a missing value. */
export const requiredMessage = (): string =>
  Object.assign(document.createElement('input'), { required: true }).validationMessage;
