import { attribute, buttonSetting, elementsOf, isPageForm } from '../dom/index.js';
import { isFormAssociated, nameOf, submittedEntries, type Field } from '../fields/index.js';
import { flatten, formDataOf, isContainer } from '../paths/index.js';
import type { Plan, Slot } from './nodes.js';
import { postedValue } from './read-slot.js';

/** What a browser posts: the markup's own names, with text and files. */
export type Posted = [name: string, value: FormDataEntryValue][];

/** The fields that were added to the entries which `postedEntries` is collecting. */
let collected: Set<Element> | undefined;

/** A control that isn't form-associated may add its entries from a `formdata` listener, as we do. */
export const joinsByEvent = (element: Element): boolean =>
  element.localName.includes('-') && !isFormAssociated(element) && 'form' in element;

/** What an `input`, `select` or `textarea` posts while it is enabled. */
function nativeEntries(element: Element, name: string): Posted {
  const { type, value, checked, files, dirName } = element as HTMLInputElement;
  const isOff = /^(checkbox|radio)$/.test(type) && !checked;
  if (isOff || /^(submit|reset|button|image)$/.test(type)) return [];
  if (files) {
    const none = new File([], '', { type: 'application/octet-stream' });
    return (files.length ? [...files] : [none]).map((file) => [name, file]);
  }
  if (element.localName === 'select') {
    return [...(element as HTMLSelectElement).selectedOptions]
      .filter((option) => !option.closest('option[disabled],optgroup[disabled]'))
      .map((option) => [name, option.value]);
  }
  const entries: Posted = [
    [name, type === 'hidden' && /^_charset_$/i.test(name) ? 'UTF-8' : value],
  ];
  if (dirName && /^(text|search|tel|url|email|password|hidden)/.test(type))
    entries.push([dirName, element.matches(':dir(rtl)') ? 'rtl' : 'ltr']);
  return entries;
}

/** What a field posts under its own name, which a list repeats. */
export function fieldEntries(field: Field, slot: Slot): Posted {
  const name = nameOf(field.element) ?? field.name;
  if (field.adapter.native) return nativeEntries(field.element, name);
  const value = postedValue(field, slot);
  return Array.isArray(value) && !value.some(isContainer)
    ? value.map((item) => [name, `${(item as string) ?? ''}`])
    : flatten({ [name]: value });
}

/** A custom control may post through an input inside it, or from a listener that it doesn't show. */
function postsByOtherMeans(element: Element, name: string, listed: Element[]): boolean {
  if (!element.localName.includes('-')) return false;
  const namesakes = listed.filter((other) => attribute(other, 'name') === name);
  return !namesakes.length || namesakes.some((other) => element.contains(other));
}

/** Adds the fields that the browser would miss: regions, adapters, and those in other trees. */
export function addMissing(data: FormData, plan: Plan, elements: Element[]): void {
  const listed = new Set(elements);
  const names = new Set(data.keys());
  for (const slot of plan.slots) {
    const files = slot.all.filter(({ kind, disabled }) => kind === 'file' && !disabled);
    for (const field of [...(slot.live ? slot.fields : []), ...files]) {
      const { element } = field;
      const name = nameOf(element) ?? field.name;
      const submitsItself = listed.has(element)
        ? element.hasAttribute('name')
        : names.has(name) && (joinsByEvent(element) || postsByOtherMeans(element, name, elements));
      if (submitsItself || collected?.has(element)) continue;
      if (field.kind === 'file' && !field.adapter.native) continue;
      collected?.add(element);
      // A native submit gives a list brackets, if its name has none.
      const entries =
        collected || field.adapter.native || name.endsWith('[]')
          ? fieldEntries(field, slot)
          : flatten({ [name]: postedValue(field, slot) });
      for (const entry of entries) data.append(...entry);
    }
  }
}

/** The elements that a form would list, if it stood in the place of the plan's root. */
function controlsOf({ root, notes }: Plan): Element[] {
  const isNested = (element: Element): boolean => 'patch' in element && isFormAssociated(element);
  const nested = notes.customElements.filter(isNested);
  return [...(root as Element).querySelectorAll('[name]')].filter((element) => {
    if (element instanceof HTMLFormElement) return false;
    const { form } = element as HTMLInputElement;
    return (
      (element.matches('input,select,textarea') || isFormAssociated(element)) &&
      !nested.some((inner) => inner.contains(element)) &&
      (!isPageForm(form) || root.contains(form) || Node.prototype.contains.call(form, root))
    );
  });
}

function ownEntries(element: Element): Posted {
  const name = attribute(element, 'name');
  if (!name || element.matches(':disabled')) return [];
  return isFormAssociated(element) ? submittedEntries(element) : nativeEntries(element, name);
}

/** What the browser would post for `form`, or for a form around the plan's fields. */
export function postedEntries(
  plan: Plan,
  form?: HTMLFormElement,
  button: HTMLElement | null = null,
): Posted {
  const elements = form ? elementsOf(form) : controlsOf(plan);
  // A button that the page has disabled since it was pressed still counts.
  const isOwned =
    button?.matches('button:enabled,input:enabled') && (button as HTMLButtonElement).form === form;
  collected = new Set();
  try {
    const data = form
      ? new FormData(form, isOwned ? button : null)
      : formDataOf(elements.flatMap(ownEntries));
    addMissing(data, plan, elements);
    const name = !isOwned && buttonSetting(button, 'name');
    if (name) data.append(name, buttonSetting(button, 'value') ?? '');
    return [...data];
  } finally {
    collected = undefined;
  }
}
