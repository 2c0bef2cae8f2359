import { amendments } from '../core/index.js';
import { Deriver } from '../derived/index.js';
import { REMOVED } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { markSections } from './plan.js';
import { Sections } from './sections.js';

/** Shows and hides a form's `<smart-when>` sections. */
export class Conditions {
  static markup = ['is', 'is-not', REMOVED];

  static controllers(form: Form): Controller[] {
    amendments.add(markSections);
    return Deriver.with(form, new Sections());
  }
}
