import { buttonSetting, switchState } from '../dom/index.js';
import { toError } from '../fields/index.js';
import { emit, type Controller, type Form, type Hook } from '../form/index.js';
import { clone, formatName } from '../paths/index.js';
import { withButton } from './button-value.js';
import { SubmitErrorEvent, SubmittedEvent } from './events.js';
import { fieldErrors } from './field-errors.js';
import { chosenFiles } from './files.js';
import { send, type Reply } from './request.js';
import { pendingTurn, takeTurn } from './turns.js';

/** Sends a submitted value, and turns the outcome into events and messages. */
export class Sender implements Controller {
  #form: Form;
  #isSending = false;

  constructor(form: Form) {
    this.#form = form;
  }

  traffic(): ReturnType<Hook<'traffic'>> {
    const { element } = this.#form;
    return { hasAction: !!element.action, isSending: this.#isSending, queue: pendingTurn(element) };
  }

  refreshed(): void {
    switchState(this.#form.internals, 'submitting', this.#isSending);
  }

  send(button: HTMLElement | null): void {
    const url = buttonSetting(button, 'formaction') ?? this.#form.element.action;
    if (url) void this.#send(url, button);
  }

  async #send(url: string, button: HTMLElement | null): Promise<void> {
    const form = this.#form;
    const { element: host, life } = form;
    const value = form.read();
    const plan = form.plan();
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
    this.#isSending = true;
    form.refresh();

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
      this.#isSending = false;
      const status = reply?.response.status;
      const messages = status === 400 || status === 422 ? fieldErrors(reply!.data) : [];
      if (!error) {
        life.accept(value);
        life.fileChosen = false;
      }
      if (life === form.life) {
        if (error) form.tell('rejected', messages, plan);
        else form.afterSave();
      }
      form.refresh();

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
