import { REMOVED } from '../dom/index.js';
import {
  controllerOf,
  innerForm,
  type Controller,
  type Form,
  type Setting,
} from '../form/index.js';
import { parseName } from '../paths/index.js';
import { Buttons } from './buttons.js';
import type { Validator } from './check.js';
import { Display } from './display.js';
import { Reporter } from './reporter.js';
import type { StandardSchema } from './schema.js';
import { errorsOf, stateOf, type FieldState } from './state.js';
import { Verdict } from './verdict.js';
import type { FormMessages } from './words.js';

/** One verdict, and its messages. */
export class Validation {
  static properties: Record<string, Setting> = {
    schema: { attribute: false },
    validators: { attribute: false },
    messages: { attribute: false },
    validateOn: { attribute: 'validate-on', initial: 'submit' },
  };

  static markup = [
    'data-enable-when',
    'data-error-for',
    'data-error-summary',
    'data-message',
    REMOVED,
  ];

  static controllers(form: Form): Controller[] {
    const verdict = new Verdict(form);
    const display = new Display(form, verdict);
    return [verdict, display, new Reporter(form, verdict, display), new Buttons(form)];
  }

  /** Any Standard Schema, synchronous or not. */
  declare schema: StandardSchema | undefined;
  /** One field's check for each path, in which `[]` is any row. It may be asynchronous. */
  declare validators: Record<string, Validator | null | undefined> | undefined;
  /** The page's own words for any built-in sentence, here and in the elements inside. */
  declare messages: FormMessages | undefined;
  /** When a field's message first shows. */
  declare validateOn: 'submit' | 'blur' | 'input';

  /** All that is invalid now, by field name, whether it shows yet or not. */
  get errors(): Record<string, string> {
    return errorsOf(innerForm(this));
  }

  /** One field's state, or `undefined` if no field has this path. */
  field(path: string | readonly (string | number)[]): FieldState | undefined {
    return stateOf(innerForm(this), path, controllerOf(this, Verdict), controllerOf(this, Display));
  }

  /** Puts messages on fields, by path, in place of those given before. */
  setErrors(errors: Record<string, string | string[] | null | undefined> | null): void {
    const form = innerForm(this);
    const { notation } = form.plan().settings;
    const messages = Object.entries(errors ?? {}).flatMap(([name, texts]) =>
      [texts]
        .flat()
        .filter(Boolean)
        .map((text) => ({
          path: parseName(name, notation).filter(Boolean),
          message: String(text),
        })),
    );
    controllerOf(this, Reporter).give(messages);
    form.refresh();
  }
}

declare module '../form/index.js' {
  interface FeatureMembers extends Validation {}
}
