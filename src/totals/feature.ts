import { amendments } from '../core/index.js';
import { Deriver } from '../derived/index.js';
import { REMOVED } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { markResults, results } from './results.js';

/** Works out the `sum` and `product` of numbers. */
export class Totals {
  static markup = ['sum', 'product', REMOVED];

  static controllers(form: Form): Controller[] {
    amendments.add(markResults);
    return Deriver.with(form, results);
  }
}
