import { fieldEntries, postedEntries, type Plan, type Posted, type Slot } from '../core/index.js';
import { attribute, buttonSetting, isPageForm } from '../dom/index.js';
import type { Field } from '../fields/index.js';
import { findOwn, type Form } from '../form/index.js';
import { formDataOf } from '../paths/index.js';
import type { Files } from './body.js';
import type { Outgoing } from './request.js';

/** The native form whose request `data="form"` makes: the one inside, else the one around. */
function nativeFormOf(form: Form): HTMLFormElement | undefined {
  const around = form.element.form;
  return [...findOwn<HTMLFormElement>(form.plan(), 'form'), around].find(
    (each): each is HTMLFormElement =>
      isPageForm(each) && !/^dialog$/i.test(attribute(each, 'method') ?? ''),
  );
}

/** Where the browser would send the form; `''` if there is no native form. */
export function nativeAction(form: Form): string {
  const native = nativeFormOf(form);
  return native ? attribute(native, 'action') || location.href : '';
}

const isFile = (entry: Posted[number]): entry is Files[number] => typeof entry[1] !== 'string';

const withCrlf = (text: string): string => text.replace(/\r\n?|\n/g, '\r\n');

function encode(entries: Posted, isMultipart: boolean): FormData | URLSearchParams {
  if (isMultipart) return formDataOf(entries);
  return new URLSearchParams(
    entries.map(([name, value]) => [name, typeof value === 'string' ? value : ''].map(withCrlf)),
  );
}

/** Whether a field that is disabled now was enabled for the work that is being sent. */
export type Belongs = (field: Field, slot: Slot) => boolean;

/** The entries of the fields that are disabled for now, as while a page saves. */
function frozenEntries(plan: Plan, wasOn: Belongs): Posted {
  return plan.slots.flatMap((slot) =>
    slot.all.flatMap((field) => {
      // A field that is disabled only by a disabled form doesn't count as disabled in the plan.
      const belongs = !field.disabled || wasOn(field, slot);
      return belongs && field.element.matches(':disabled') ? fieldEntries(field, slot) : [];
    }),
  );
}

export interface BrowserRequest extends Pick<Outgoing, 'method' | 'files' | 'asBrowser'> {
  data: FormData | URLSearchParams;
}

interface Occasion {
  /** For a native form that names no method. */
  method: string;
  button?: HTMLElement | null;
  /** For a request that is made some time after its occasion. */
  belongs?: Belongs;
  withoutFiles?: boolean;
}

/** The request that the browser would make for the form as it is now. */
export function browserRequest(form: Form, occasion: Occasion): BrowserRequest {
  const { button, belongs, withoutFiles } = occasion;
  const plan = form.plan();
  const native = nativeFormOf(form);
  const setting = (name: string): string | null | undefined =>
    buttonSetting(button, `form${name}`) || (native && attribute(native, name));
  const method = setting('method') || occasion.method;

  let entries = postedEntries(plan, native, button);
  if (belongs) entries = [...entries, ...frozenEntries(plan, belongs)];
  if (withoutFiles) entries = entries.filter((entry) => !isFile(entry));
  const files = entries.filter(isFile).filter(([, file]) => file.name);
  // In another encoding, the browser would send a file's name and drop the file.
  const isMultipart =
    !/^get$/i.test(method) &&
    (files.length > 0 || /multipart/i.test(setting('enctype') || form.element.enctype || ''));
  return { method, files, asBrowser: true, data: encode(entries, isMultipart) };
}
