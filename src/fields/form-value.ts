import { addHelperForm, attribute, setAttribute } from '../dom/index.js';
import { flatten, formDataOf, isContainer, nest, parseName } from '../paths/index.js';
import type { FieldAdapter } from './adapter.js';
import { foreign } from './frameworks.js';
import { toText } from './text.js';

interface Restorable extends HTMLElement {
  formStateRestoreCallback?(state: string | FormData, mode: string): void;
}

/** What the control would submit. A form of its own, for a moment, tells its entries apart. */
export function submittedEntries(control: Element): [string, FormDataEntryValue][] {
  const owner = attribute(control, 'form');
  const form = addHelperForm(control.getRootNode());
  setAttribute(control, 'form', form.id);
  const entries = [...new FormData(form)];
  setAttribute(control, 'form', owner);
  Element.prototype.remove.call(form);
  return entries;
}

/** A form-associated element whose only interface is `setFormValue`. */
export const formValue: FieldAdapter<Restorable> = {
  ...foreign,
  kind: 'value',
  read(control) {
    const ownName = attribute(control, 'name') ?? '';
    const entries = submittedEntries(control).flatMap(([name, value]) => {
      const isOwn = name.startsWith(ownName) && /^($|[[.])/.test(name.slice(ownName.length));
      const path = isOwn ? parseName(`_${name.slice(ownName.length)}`).slice(1) : parseName(name);
      return typeof value === 'string' ? { path, value } : [];
    });
    return nest(entries);
  },
  write(control, value) {
    const name = attribute(control, 'name') ?? '';
    const prefixed =
      Array.isArray(value) || submittedEntries(control).some(([key]) => key.startsWith(name));
    control.formStateRestoreCallback?.(
      isContainer(value)
        ? formDataOf(flatten(prefixed ? { [name]: value } : value))
        : toText(value),
      'restore',
    );
  },
};
