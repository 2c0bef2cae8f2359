import type { Plan } from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { toError } from '../fields/index.js';
import { innerForm, Paced, type Form } from '../form/index.js';
import { mergeUnseen } from '../merging/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import type { Life } from '../record/index.js';
import {
  byName,
  encodeBody,
  Errand,
  fitsKeepalive,
  hasDebt,
  promiseKeepalive,
  sentFrom,
  takeTurn,
  type Answer,
  type Failure,
} from '../sending/index.js';
import type { Emit, SavedDetail } from './events.js';
import { noteMarkup, type Markup } from './markup.js';
import { hasNewRows } from './new-rows.js';
import { outcomeOf } from './outcome.js';
import { outgoingOf, runStep } from './save-step.js';
import { Scheduler, type Clock, type Outcome } from './scheduler.js';
import { prepareData, type Route, type StepContext } from './steps.js';

export interface Surroundings {
  form: HTMLElement;
  emit: Emit;
  /** Brings the saver's `value` up to date, if it is still the one on screen. */
  refresh(saver: RecordSaver): void;
  /** Whether no save may start, as during a native submit. */
  paused(saver: RecordSaver): boolean;
  isValid(saver: RecordSaver): boolean | Promise<boolean>;
  confirmed(saver: RecordSaver): void;
  statusChanged(saver: RecordSaver): void;
}

const clock: Clock = {
  now: () => Date.now(),
  random: Math.random,
  after(ms, task) {
    const timer = setTimeout(task, ms);
    return () => clearTimeout(timer);
  },
};

export const hasServer = (route: Route): boolean =>
  route.save.some((step) => step !== 'fetch' || route.action);

/** Saves one record. It holds its own copy of the value, and can finish after the form moved on. */
export class RecordSaver {
  life: Life;
  readonly scheduler: Scheduler;
  /** The value at the last committed edit. */
  committed: JsonObject;
  route: Route;
  /** Until an edit, nothing on screen is this record's to save. */
  edited = false;

  /** Notes the markup for each value. It must be flushed before the form moves on. */
  readonly noting = new Paced();

  #around: Surroundings;
  #value: JsonObject;
  #markup: Markup | undefined;
  #lastStart = 0;
  #afterlife = new Listeners();
  #inFlight: { value: JsonObject; controller: AbortController; outlivesPage: boolean } | undefined;

  constructor(around: Surroundings, route: Route, life: Life) {
    this.#around = around;
    this.route = route;
    this.#value = this.committed = life.pristine;
    this.life = life;
    this.scheduler = new Scheduler(clock, {
      unsaved: () => this.unsaved && hasServer(this.route),
      online: () => navigator.onLine,
      attempt: () => takeTurn(around.form, () => this.#attempt()),
      changed: (status) => {
        if (status === 'saved') this.#afterlife.clear();
        around.statusChanged(this);
      },
    });
  }

  get value(): JsonObject {
    return this.#value;
  }
  set value(value: JsonObject) {
    this.#value = value;
    const form = this.#form;
    if (form) this.noting.run(form.plan(), () => this.#noteMarkup());
  }

  get unsaved(): boolean {
    return this.edited && this.life.ledger.differs(this.value);
  }

  /** Saves everything now, edits that aren't committed yet too. */
  flush(): Promise<void> {
    this.#around.refresh(this);
    this.committed = this.value;
    return this.scheduler.flush();
  }

  /** The record has left the screen: sends what it still holds, with retries. */
  retire(): void {
    if (!this.unsaved || !hasServer(this.route)) return this.scheduler.dispose();
    this.#afterlife.add(window, ['online'], () => this.scheduler.resume());
    this.#afterlife.add(window, ['pagehide'], () => this.finish());
    void this.flush().then(() => this.scheduler.resting && this.#afterlife.clear());
  }

  /** Sends nothing more. */
  abandon(): void {
    this.edited = false;
    this.#afterlife.clear();
    this.scheduler.dispose();
  }

  /** The page is closing: a request that is open with an older value gives way to the last one. */
  finish(): void {
    void this.flush();
    const open = this.#inFlight;
    if (
      !open ||
      open.value === this.value ||
      // Their ids would come with the reply, and without those they would be made again.
      (this.route.merges && hasNewRows(open.value, this.life.pristine)) ||
      !this.#canOutlivePage((body) => fitsKeepalive(body, open.controller.signal))
    )
      return;
    open.controller.abort();
    // The scheduler would learn of the abort only in a later task, which a closing page never runs.
    void this.#attempt();
  }

  /** Whether the value would get to the server if the page closed. `leaving` reserves its room. */
  survivesClosing(leaving?: Event): boolean {
    const open = this.#inFlight;
    if (open) return open.value === this.value && open.outlivesPage && navigator.onLine;
    const { ready, status } = this.scheduler;
    const fits = leaving && ((body: BodyInit): boolean => promiseKeepalive(body, leaving));
    return ready && status !== 'error' && this.#canOutlivePage(fits);
  }

  /** The form, for as long as it shows this record. */
  get #form(): Form | undefined {
    const form = innerForm(this.#around.form);
    return form.life === this.life ? form : undefined;
  }

  #noteMarkup(): void {
    const form = this.#form;
    // A framework may empty a form that it has removed.
    if (form && (form.element.isConnected || !this.#markup))
      this.#markup = noteMarkup(form, this.route, this.#value);
  }

  #canOutlivePage(fits: (body: BodyInit) => boolean = fitsKeepalive): boolean {
    const { route, value } = this;
    const isPlain = [...route.save, route.headers].every((step) => typeof step !== 'function');
    const conditionsHold = route.condition.every((step) =>
      step === 'valid'
        ? this.#around.isValid(this) === true
        : step === 'modified' || step === 'changed',
    );
    try {
      return (
        hasServer(route) &&
        !hasDebt(this.life) &&
        isPlain &&
        conditionsHold &&
        fits(encodeBody(this.#prepare(value).data)[0])
      );
    } catch {
      // A step that throws would throw at the save too.
      return false;
    }
  }

  #prepare(value: JsonObject): { context: StepContext; data: unknown; markup: Markup } {
    const { route, life } = this;
    const context = { form: this.#around.form, value: clone(value) };
    this.#noteMarkup();
    const markup = this.#markup ?? { plan: innerForm(context.form).plan(), request: undefined };
    if (route.data.includes('form') && !markup.request)
      throw new Error('The record left the form before its fields were read.');
    const data = prepareData(route, context, markup, () => life.ledger.changes(value));
    return { context, data, markup };
  }

  #holds(
    step: Route['condition'][number],
    value: JsonObject,
    data: unknown,
    context: StepContext,
  ): boolean | Promise<boolean> {
    if (typeof step === 'function') return step(data, context);
    if (step === 'valid') return this.#around.isValid(this);
    if (step !== 'interval')
      return this.life.ledger.differs(step === 'changed' ? this.committed : value);
    const wait = this.#lastStart + this.route.interval - clock.now();
    if (wait > 0 && this.unsaved) this.scheduler.trigger(wait);
    return wait <= 0;
  }

  async #attempt(): Promise<Outcome> {
    const around = this.#around;
    const obstacle = hasDebt(this.life) && (await Errand.catchUp(this.life));
    if (obstacle) return this.#fail({ value: clone(this.value), data: undefined }, obstacle);
    around.refresh(this);
    const { route } = this;
    const isCommitted = route.scope.includes('changed') && !route.data.includes('form');
    const value = isCommitted ? this.committed : this.value;
    if (!this.edited || !hasServer(route) || around.paused(this)) return { kind: 'declined' };

    let detail: SavedDetail = { value: clone(value), data: undefined };
    const sent = sentFrom(innerForm(around.form), value, this.life);
    let context: StepContext;
    let markup: Markup;
    try {
      ({ context, markup, data: detail.data } = this.#prepare(value));
      for (const step of route.condition) {
        if (!(await this.#holds(step, value, detail.data, context))) return { kind: 'declined' };
      }
    } catch (cause) {
      return this.#fail(detail, { error: toError(cause), messages: [] });
    }
    if (!around.emit('save', detail)) return { kind: 'declined' };

    this.#lastStart = clock.now();
    const flight = {
      value,
      controller: new AbortController(),
      outlivesPage: value === this.value && this.#canOutlivePage(),
    };
    this.#inFlight = flight;
    const job = {
      route,
      markup,
      sent,
      context,
      data: detail.data,
      signal: flight.controller.signal,
    };
    const errand = new Errand(
      innerForm(around.form),
      this.life,
      sent,
      outgoingOf(job),
      route.merges,
    );
    this.scheduler.sending();
    try {
      let last: Answer['reply'];
      for (const step of route.save) {
        const { reply, result, failure } = await runStep(step, job);
        last = reply ?? last;
        detail = {
          ...detail,
          ...(reply && { response: reply.response }),
          ...(result !== undefined && { result }),
        };
        if (!failure) continue;
        if (failure.reason === 'rejected')
          this.#form?.tell('rejected', failure.messages, sent.plan, 'autosave');
        errand.fail({ reply, failure });
        return this.#fail(detail, failure, reply?.response);
      }
      await errand.learn(last);
    } finally {
      if (this.#inFlight === flight) this.#inFlight = undefined;
    }
    this.#accept(errand, markup.plan, detail.result);
    around.confirmed(this);
    around.emit('saved', detail);
    this.life.on('finish');
    return { kind: 'saved' };
  }

  #accept(errand: Errand, plan: Plan, result: unknown): void {
    const form = this.#form;
    // No one reads a form that has left the page, and what is merged there must still be sent.
    const isAdrift = form && !form.element.isConnected && equal(form.read(), this.#value);
    errand.accept(result);
    if (isAdrift) {
      this.#value = this.committed = form.read();
      this.#markup = noteMarkup(form, this.route, this.#value);
    } else if (!form && this.route.merges)
      this.#value = this.committed = mergeUnseen(plan, this.life, this.value, result);
  }

  #fail(
    detail: SavedDetail,
    failure: Omit<Failure, 'reason'> & Partial<Failure>,
    response?: Response,
  ): Outcome {
    const { error, reason, messages, isOpen } = failure;
    const outcome: Outcome = isOpen ? outcomeOf(response, clock.now()) : { kind: 'refused' };
    const retrying = outcome.kind === 'retry';
    this.life.on('finish');
    this.#around.emit('save-error', {
      ...detail,
      error,
      reason,
      errors: byName(messages),
      retrying,
    });
    return outcome;
  }
}
