import type { Controller, Form } from '../form/index.js';
import { Faces } from './faces.js';
import { Latecomers } from './latecomers.js';
import { Masks } from './masks.js';
import { StartUp } from './start-up.js';
import { Undo } from './undo.js';

/** Follows the fields that start after the form has. */
export class Starting {
  static controllers(form: Form): Controller[] {
    return [
      new Masks(form),
      new StartUp(form),
      new Latecomers(form),
      new Faces(form),
      new Undo(form),
    ];
  }
}
