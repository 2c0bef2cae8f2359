import { toRecord } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import { innerForm, type Controller, type Form, type Setting } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { mergeForm } from './merge-form.js';
import { Replies } from './replies.js';
import { savedData } from './saved.js';

/**
 * Takes newer versions of the record into the form, and keeps the person's edits.
 *
 * @fires {ConflictEvent} conflict - A merge found that both sides had changed one place.
 */
export class Merging {
  static properties: Record<string, Setting> = {
    reply: {},
    resetTo: { attribute: 'reset-to', initial: 'default' },
  };

  static controllers(form: Form): Controller[] {
    const resetData = (): JsonObject | undefined => {
      const to: string = form.element.resetTo;
      if (to === 'saved') return savedData(form);
      if (to && to !== 'default')
        reportOnce(form.element, 'bad-option', `ignores reset-to="${to}". Use default or saved.`);
    };
    return [{ resetData }, Replies.of(form)];
  }

  /** With `merge`, each accepted reply is merged into the form. */
  declare reply: 'merge' | 'ignore' | undefined;
  /** With `saved`, a reset returns to the last loaded or saved record. */
  declare resetTo: 'default' | 'saved';

  /** Takes a newer version of the record. Edited fields stay, and the others take its values. */
  merge(record: object | string): void {
    const form = innerForm(this);
    mergeForm(form, toRecord(record, form.element, form.element.options));
  }
}

declare module '../form/index.js' {
  interface FeatureMembers extends Merging {}
}
