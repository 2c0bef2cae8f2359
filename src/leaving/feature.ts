import type { Controller, Form, Setting } from '../form/index.js';
import { Guard } from './guard.js';

/** Asks before unsaved work is left behind. */
export class Leaving {
  static properties: Record<string, Setting> = {
    confirmLeave: { type: Boolean, attribute: 'confirm-leave', initial: false },
  };

  static controllers(form: Form): Controller[] {
    return [new Guard(form)];
  }

  /** Asks before the page is left, or Turbo visits another, while the form is dirty. */
  declare confirmLeave: boolean;
}

declare module '../form/index.js' {
  interface FeatureMembers extends Leaving {}
}
