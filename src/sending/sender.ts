import { dataOf, readDisabledToo, valueOf, withCompanions } from '../core/index.js';
import { buttonSetting, switchState } from '../dom/index.js';
import { reportOnce, type Field } from '../fields/index.js';
import { emit, type Controller, type Form, type Hook } from '../form/index.js';
import { clone } from '../paths/index.js';
import type { Life } from '../record/index.js';
import { browserRequest, nativeAction } from './as-browser.js';
import { isFlat } from './body.js';
import { withButton } from './button-value.js';
import { Errand, hasDebt } from './errand.js';
import { byName, SubmitErrorEvent, SubmittedEvent } from './events.js';
import { exchange, overruled, sentFrom } from './exchange.js';
import { chosenFiles } from './files.js';
import type { Sent } from './judge.js';
import type { Answer } from './read-back.js';
import type { Outgoing } from './request.js';
import type { Transfer } from './transfer.js';
import { pendingTurn, takeTurn } from './turns.js';

interface Composed {
  sent: Sent;
  outgoing: Outgoing;
}

/** Sends a submitted value, and turns the outcome into events and messages. */
export class Sender implements Controller {
  #form: Form;
  #transfer: Transfer;
  #isSending = false;
  /** How often a server has changed the form. */
  #merges = 0;

  constructor(form: Form, transfer: Transfer) {
    this.#form = form;
    this.#transfer = transfer;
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

  merged(): void {
    this.#merges++;
  }

  #content({ value, plan }: Sent, button: HTMLElement | null, first?: Composed): Partial<Outgoing> {
    const host = this.#form.element;
    if (host.data === 'form') {
      const enabled = new Set(
        first?.sent.plan.slots.flatMap(({ all }) =>
          all.flatMap((f) => (f.disabled ? [] : f.element)),
        ),
      );
      const belongs = first && (({ element }: Field): boolean => enabled.has(element));
      return browserRequest(this.#form, { method: host.method, button, belongs });
    }
    if (host.data && host.data !== 'object')
      reportOnce(host, 'bad-option', `ignores data="${host.data as string}". Use object or form.`);
    const method = buttonSetting(button, 'formmethod') || host.method;
    const enctype = buttonSetting(button, 'formenctype') || host.enctype;
    const chosen = chosenFiles(plan);
    const files = chosen.length ? chosen : (first?.outgoing.files ?? []);
    const whole = isFlat(method, enctype, files) ? withCompanions(plan, value) : value;
    return { method, enctype, files, data: withButton(whole, button, plan.settings) };
  }

  /** With `first`, it is that submit again, and has the fields that the page has disabled since. */
  #compose(url: string, button: HTMLElement | null, first?: Composed): Composed {
    const form = this.#form;
    const { element: host } = form;
    let value = form.read();
    const plan = form.plan();
    if (first) value = valueOf(plan, readDisabledToo(plan, dataOf(plan, first.sent.value)));
    const sent = sentFrom(form, value);
    const outgoing: Outgoing = {
      form: host,
      url,
      headers: host.headers,
      credentials: host.credentials,
      timeout: host.timeout ?? undefined,
      ...this.#transfer.handles,
      ...this.#content(sent, button, first),
    };
    return { sent, outgoing };
  }

  async #deliver({ sent, outgoing }: Composed, life: Life): Promise<Answer> {
    const form = this.#form;
    const { accepts, reply } = form.element;
    const errand = new Errand(form, life, sent, outgoing, reply === 'merge' || undefined);
    const answer = await overruled(await exchange(outgoing, sent), accepts);
    if (!answer.failure) await errand.learn(answer.reply);
    this.#isSending = false;
    if (answer.failure) errand.fail(answer);
    else {
      life.fileChosen = false;
      errand.accept(answer.reply!.data);
      if (life === form.life) form.afterSave();
    }
    return answer;
  }

  async #send(url: string, button: HTMLElement | null): Promise<void> {
    const form = this.#form;
    const { element: host, life } = form;
    const merges = this.#merges;
    const first = this.#compose(url, button);
    this.#isSending = true;
    form.refresh();

    // The outcome is settled within the turn, so that an autosave in waiting sees it.
    await takeTurn(host, async () => {
      const wasOwed = hasDebt(life);
      const obstacle = wasOwed && (await Errand.catchUp(life));
      // The request before this one may have given new rows their ids.
      const isStale = life === form.life && (wasOwed || merges !== this.#merges);
      const request = isStale ? this.#compose(url, button, first) : first;
      const { reply, failure }: Answer = obstacle
        ? { failure: obstacle }
        : await this.#deliver(request, life);
      this.#isSending = false;
      if (failure && life === form.life)
        form.tell('rejected', failure.messages, request.sent.plan, 'submit', failure.reason);
      this.#transfer.end(!failure);
      form.refresh();

      const detail = { ...reply!, value: clone(request.sent.value) };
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
