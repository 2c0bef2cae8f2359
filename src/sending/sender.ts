import type { Plan } from '../core/index.js';
import { buttonSetting } from '../dom/index.js';
import { toError } from '../fields/index.js';
import {
  emit,
  SubmitErrorEvent,
  SubmittedEvent,
  type FormHost,
  type Population,
} from '../form/index.js';
import { clone, formatName } from '../paths/index.js';
import { withButton } from './button-value.js';
import { fieldErrors, type PathMessage } from './field-errors.js';
import { chosenFiles } from './files.js';
import { send, type Reply } from './request.js';
import { takeTurn } from './turns.js';

interface Hooks {
  /** `sending` changed. */
  changed(): void;
  /** The server has the value, and the files. */
  accepted(): void;
  /** Rows may have moved since, so the paths are those of the plan that was sent. */
  rejected(messages: PathMessage[], sentPlan: Plan): void;
}

/** Sends a submitted value, and turns the outcome into events and messages. */
export class Sender {
  sending = false;

  #host: FormHost;
  #records: Population;
  #hooks: Hooks;

  constructor(host: FormHost, records: Population, hooks: Hooks) {
    this.#host = host;
    this.#records = records;
    this.#hooks = hooks;
  }

  async send(url: string, button: HTMLElement | null): Promise<void> {
    const host = this.#host;
    const { life } = this.#records;
    const value = this.#records.read();
    const plan = this.#records.plan();
    const outgoing = {
      form: host,
      url,
      method: buttonSetting(button, 'formmethod') || host.method,
      enctype: buttonSetting(button, 'formenctype') || host.enctype,
      data: withButton(value, button, plan.settings),
      files: chosenFiles(plan),
      headers: host.headers,
      timeout: host.timeout ?? undefined,
    };
    this.sending = true;
    this.#hooks.changed();

    // The outcome is settled within the turn, so that an autosave in waiting sees it.
    await takeTurn(host, async () => {
      let reply: Reply | undefined;
      let error: Error | undefined;
      life.send(value);
      try {
        reply = await send(outgoing);
        if (!reply.response.ok) error = new Error(`The server answered ${reply.response.status}.`);
      } catch (cause) {
        error = toError(cause);
      }
      this.sending = false;
      const status = reply?.response.status;
      const messages = status === 400 || status === 422 ? fieldErrors(reply!.data) : [];
      if (!error) {
        life.accept(value);
        life.fileChosen = false;
      }
      if (life === this.#records.life) {
        if (error) this.#hooks.rejected(messages, plan);
        else this.#hooks.accepted();
      }
      this.#hooks.changed();

      const errors = Object.fromEntries(
        messages.toReversed().map(({ path, message }) => [formatName(path), message]),
      );
      emit(
        host,
        error
          ? new SubmitErrorEvent({ ...reply, value: clone(value), error, errors })
          : new SubmittedEvent({ ...reply!, value: clone(value) }),
      );
      life.on('finish');
    });
  }
}
