import { withCompanions, type Plan } from '../core/index.js';
import { buttonSetting, switchState } from '../dom/index.js';
import { reportOnce } from '../fields/index.js';
import { emit, type Controller, type Form, type Hook } from '../form/index.js';
import { clone, type JsonObject } from '../paths/index.js';
import { browserRequest, nativeAction } from './as-browser.js';
import { isFlat } from './body.js';
import { withButton } from './button-value.js';
import { byName, SubmitErrorEvent, SubmittedEvent } from './events.js';
import { exchange, overruled, sentFrom } from './exchange.js';
import { chosenFiles } from './files.js';
import type { Sent } from './judge.js';
import type { Outgoing } from './request.js';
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
    const hasAction = !!element.action || element.data === 'form';
    return { hasAction, isSending: this.#isSending, queue: pendingTurn(element) };
  }

  refreshed(): void {
    switchState(this.#form.internals, 'submitting', this.#isSending);
  }

  send(button: HTMLElement | null): void {
    const { action, data } = this.#form.element;
    const own = action || (data === 'form' ? nativeAction(this.#form) : '');
    const url = buttonSetting(button, 'formaction') ?? own;
    if (url) void this.#send(url, button);
  }

  #content(value: JsonObject, plan: Plan, button: HTMLElement | null): Partial<Outgoing> {
    const host = this.#form.element;
    if (host.data === 'form') return browserRequest(this.#form, { method: host.method, button });
    if (host.data && host.data !== 'object')
      reportOnce(host, 'bad-option', `ignores data="${host.data as string}". Use object or form.`);
    const method = buttonSetting(button, 'formmethod') || host.method;
    const enctype = buttonSetting(button, 'formenctype') || host.enctype;
    const files = chosenFiles(plan);
    const whole = isFlat(method, enctype, files) ? withCompanions(plan, value) : value;
    return { method, enctype, files, data: withButton(whole, button, plan.settings) };
  }

  #compose(url: string, button: HTMLElement | null): { sent: Sent; outgoing: Outgoing } {
    const form = this.#form;
    const { element: host } = form;
    const sent = sentFrom(form, form.read());
    const outgoing: Outgoing = {
      form: host,
      url,
      headers: host.headers,
      credentials: host.credentials,
      timeout: host.timeout ?? undefined,
      ...this.#content(sent.value, sent.plan, button),
    };
    return { sent, outgoing };
  }

  async #send(url: string, button: HTMLElement | null): Promise<void> {
    const form = this.#form;
    const { element: host, life } = form;
    const { given } = life;
    const first = this.#compose(url, button);
    this.#isSending = true;
    form.refresh();

    // The outcome is settled within the turn, so that an autosave in waiting sees it.
    await takeTurn(host, async () => {
      // The request before this one may have given new rows their ids.
      const wasMerged = life === form.life && life.given !== given;
      const { sent, outgoing } = wasMerged ? this.#compose(url, button) : first;
      const { value } = sent;
      life.send(value);
      const { reply, failure } = await overruled(await exchange(outgoing, sent), host.accepts);
      this.#isSending = false;
      if (!failure) {
        life.accept(value);
        life.fileChosen = false;
      }
      if (life === form.life) {
        if (failure) form.tell('rejected', failure.messages, sent.plan, 'submit', failure.reason);
        else {
          form.tell('accepted', reply!.data);
          form.afterSave();
        }
      }
      form.refresh();

      const detail = { ...reply!, value: clone(value) };
      emit(
        host,
        failure
          ? new SubmitErrorEvent({
              ...detail,
              error: failure.error,
              reason: failure.reason,
              errors: byName(failure.messages),
            })
          : new SubmittedEvent(detail),
      );
      life.on('finish');
    });
  }
}
