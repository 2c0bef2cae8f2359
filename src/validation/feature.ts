import {
  controllerOf,
  innerForm,
  type Controller,
  type Form,
  type Setting,
} from '../form/index.js';
import { parseName } from '../paths/index.js';
import { Buttons } from './buttons.js';
import type { StandardSchema } from './schema.js';
import { Verdict } from './verdict.js';

/** One verdict, and its messages. */
export class Validation {
  static properties: Record<string, Setting> = { schema: { attribute: false } };

  static markup = ['data-enable-when'];

  static controllers(form: Form): Controller[] {
    return [new Verdict(form), new Buttons(form)];
  }

  /** Any Standard Schema, synchronous or not. */
  declare schema: StandardSchema | undefined;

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
    controllerOf(this, Verdict).give(messages);
    form.refresh();
  }
}

declare module '../form/index.js' {
  interface FeatureMembers extends Validation {}
}
