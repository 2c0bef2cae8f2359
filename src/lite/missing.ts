import { buttonSetting, isPageForm } from '../dom/index.js';
import { report, reportOnce } from '../fields/index.js';
import { findOwn, innerForm, type Controller, type Form, type Setting } from '../form/index.js';

const MARKUP = [
  'data-enable-when',
  'data-error-for',
  'data-error-summary',
  'data-message',
  'data-upload',
];

function complain(form: Form, what: string, once = true): void {
  const message = `ignores ${what}, which 'smart-form/lite' lacks. Import 'smart-form/form'.`;
  (once ? reportOnce : report)(form.element, 'missing-feature', message);
}

/** What the page asks of the features that aren't there. */
function wanted(form: Form): string {
  const settings = [
    'action',
    'data',
    'schema',
    'resetTo',
    'validateOn',
    'validators',
    'messages',
    'confirmLeave',
  ].filter((name) => Reflect.get(form.element, name));
  const markup = MARKUP.filter((name) => findOwn(form.plan(), `[${name}]`).length);
  return [...settings, ...markup].join(', ');
}

/** Stands in for the features that `lite` leaves out, to say that they are missing. It is idle once they come. */
export class Missing {
  // An autosave uses the form's `credentials`, `reply` and `timeout`.
  static properties: Record<string, Setting> = {
    action: { initial: '' },
    data: {},
    confirmLeave: { type: Boolean, attribute: 'confirm-leave' },
    credentials: {},
    reply: {},
    resetTo: { attribute: 'reset-to' },
    schema: { attribute: false },
    validators: { attribute: false },
    messages: { attribute: false },
    validateOn: { attribute: 'validate-on' },
    timeout: { type: Number },
  };

  static markup = MARKUP;

  static controllers(form: Form): Controller[] {
    let timer = 0;
    const look = (): void => {
      clearTimeout(timer);
      // The import may be the page's very next statement.
      timer = setTimeout(() => {
        const what = form.element.isConnected && !form.ask('traffic') && wanted(form);
        if (what) complain(form, what);
      });
    };
    const submitting = (submitter: HTMLElement | null): void => {
      const hasAction =
        buttonSetting(submitter, 'formaction') &&
        !isPageForm((submitter as HTMLButtonElement).form);
      const what = !form.ask('traffic') && (hasAction ? 'formaction' : wanted(form));
      if (what) complain(form, what, false);
    };
    const validate = (shows: boolean, scope: unknown): boolean => {
      if (scope) complain(form, 'a scope', false);
      return [...form.controllers].find((each) => each.validate)!.validate!(shows);
    };
    return [{ planned: look, configured: look, submitting, validate }];
  }

  merge(): void {
    complain(innerForm(this), 'merge()', false);
  }

  get errors(): void {
    return complain(innerForm(this), 'errors', false);
  }

  abort(): void {
    complain(innerForm(this), 'abort()', false);
  }

  field(): void {
    complain(innerForm(this), 'field()', false);
  }

  setErrors(): void {
    complain(innerForm(this), 'setErrors()', false);
  }
}
