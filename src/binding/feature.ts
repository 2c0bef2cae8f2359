import type { Controller, Form } from '../form/index.js';
import { Assignments } from './assignments.js';

/** Lets an app bind `value` to its own state. It adds no member to the element. */
export class Binding {
  static controllers(form: Form): Controller[] {
    return [new Assignments(form)];
  }
}
