import { Loan } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { History } from './history.js';
import { Morphing } from './morphing.js';

/** Turbo would take this submit before it had passed the page's last listener, and reached us. */
function keeping({ target }: SubmitEvent): void {
  const optOut = new Loan('data-turbo');
  optOut.update([[target as Element, 'false']]);
  setTimeout(() => optOut.update());
}

/** Keeps the form whole on a page that Turbo drives. */
export class Turbo {
  static controllers(form: Form): Controller[] {
    return [{ keeping }, new History(form), new Morphing(form)];
  }
}
