import { isSecret, pathOf, readStorable, writeStorable } from '../core/index.js';
import { Listeners } from '../dom/index.js';
import type { Controller, Form } from '../form/index.js';
import { withPaths, type JsonObject } from '../paths/index.js';
import type { Life } from '../record/index.js';

const TICKET = 'data-smart-form-visit';

/** Turbo keeps ten pages, and a page may have many forms. */
const LIMIT = 200;

const visits = new Map<string, { fields: JsonObject; value: JsonObject; life: Life }>();
let lastTicket = 0;

/** Back shows a clone of the page. This gives a cloned form its values, and what is unsaved of them. */
export class History implements Controller {
  #form: Form;
  #listeners = new Listeners();
  #ticket: string | null = null;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const { element } = this.#form;
    this.#listeners.add(element.ownerDocument, ['turbo:before-cache'], () => this.#leave());
    const ticket = element.getAttribute(TICKET);
    if (!ticket || ticket === this.#ticket) return;
    this.#ticket = ticket;
    const { life } = this.#form;
    // Its fields are connected after it, and the page may have another record for it.
    queueMicrotask(() => life === this.#form.life && !life.touched && this.#resume(ticket));
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  #leave(): void {
    const form = this.#form;
    const ticket = (this.#ticket = `${++lastTicket}`);
    visits.set(ticket, { value: form.read(), fields: readStorable(form.element), life: form.life });
    visits.delete(`${lastTicket - LIMIT}`);
    form.element.setAttribute(TICKET, ticket);
  }

  #resume(ticket: string): void {
    const form = this.#form;
    const visit = visits.get(ticket);
    if (!visit) return;
    const { life } = form;
    writeStorable(form.element, visit.fields);
    const value = form.read();
    life.shownAs(value);
    life.source = visit.life.source;
    life.given = visit.life.given;
    // A preview is about to give way to the server's page.
    const isPreview = form.element.ownerDocument.documentElement.hasAttribute('data-turbo-preview');
    if (isPreview || !visit.life.isDirty(visit.value)) return void form.refresh();
    const secrets = form.plan().slots.filter(({ all }) => isSecret(all[0]!.element));
    life.shownAs(withPaths(visit.life.pristine, value, secrets.map(pathOf)));
    form.restored();
  }
}
