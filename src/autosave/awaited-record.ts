import type { Controller, Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { differences, idOf } from '../record/index.js';

/** The record of a draft that was restored before it. The draft's edits are still made against it. */
export class AwaitedRecord implements Controller {
  /** The form as it would be without the draft's edits. */
  readonly base: JsonObject;
  /** The restored draft's id, if it stays in storage for fields that aren't there yet. */
  source: string | undefined;

  #form: Form;

  constructor(form: Form, base: JsonObject) {
    this.#form = form;
    this.base = base;
    form.controllers.add(this);
  }

  /** Whether the record that was just loaded may be this one. */
  get hasCome(): boolean {
    const [id, loaded] = [idOf(this.base), idOf(this.#form.life.source)];
    return !id || !loaded || id === loaded;
  }

  /** The record is so like the restored draft that it would pass for an answer to `serialized`. */
  assigned(source: unknown, record: JsonObject): boolean {
    const form = this.#form;
    this.stop();
    return !differences(form.read(), record).length && !!form.ask('assigned', source, record);
  }

  stop(): void {
    this.#form.controllers.delete(this);
  }
}
