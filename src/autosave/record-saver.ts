import { Listeners } from '../dom/index.js';
import { toError } from '../fields/index.js';
import { clone, type Json, type JsonObject } from '../paths/index.js';
import type { Life } from '../record/index.js';
import { DEFAULT_TIMEOUT, encodeBody, fitsKeepalive, send, takeTurn } from '../sending/index.js';
import type { Emit, SavedDetail } from './events.js';
import { describeFailure, outcomeOf } from './outcome.js';
import { Scheduler, type Clock, type Outcome } from './scheduler.js';
import { prepareData, type Route, type StepContext } from './steps.js';

export interface Surroundings {
  form: HTMLElement;
  emit: Emit;
  /** Brings the saver's `value` up to date, if it is still the one on screen. */
  refresh(saver: RecordSaver): void;
  /** Whether no save may start, as during a native submit. */
  paused(): boolean;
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
  value: JsonObject;
  /** The value at the last committed edit. */
  committed: JsonObject;
  route: Route;
  /** Until an edit, nothing on screen is this record's to save. */
  edited = false;

  #around: Surroundings;
  #lastStart = 0;
  #afterlife = new Listeners();
  #inFlight: { value: JsonObject; controller: AbortController; outlivesPage: boolean } | undefined;

  constructor(around: Surroundings, route: Route, life: Life) {
    this.#around = around;
    this.route = route;
    this.value = this.committed = life.pristine;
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
    if (!open || open.value === this.value || !this.#canOutlivePage()) return;
    open.controller.abort();
    // The scheduler would learn of the abort only in a later task, which a closing page never runs.
    void this.#attempt();
  }

  /** Whether closing the page now would still get the value to the server. */
  survivesClosing(): boolean {
    const open = this.#inFlight;
    if (open) return open.value === this.value && open.outlivesPage && navigator.onLine;
    return this.scheduler.ready && this.scheduler.status !== 'error' && this.#canOutlivePage();
  }

  #canOutlivePage(): boolean {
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
        isPlain &&
        conditionsHold &&
        fitsKeepalive(encodeBody(this.#prepare(value).data)[0])
      );
    } catch {
      // A step that throws would throw at the save too.
      return false;
    }
  }

  #prepare(value: JsonObject): { context: StepContext; data: unknown } {
    const context = { form: this.#around.form, value: clone(value) };
    return {
      context,
      data: prepareData(this.route, context, () => this.life.ledger.changes(value)),
    };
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
    around.refresh(this);
    const { route } = this;
    const value = route.scope.includes('changed') ? this.committed : this.value;
    if (!this.edited || !hasServer(route) || around.paused()) return { kind: 'declined' };

    let detail: SavedDetail;
    let context: StepContext;
    try {
      const prepared = this.#prepare(value);
      context = prepared.context;
      detail = { value: context.value, data: prepared.data };
      for (const step of route.condition) {
        if (!(await this.#holds(step, value, detail.data, context))) return { kind: 'declined' };
      }
    } catch (cause) {
      return this.#fail({ value: clone(value), data: undefined }, cause, { kind: 'refused' });
    }
    if (!around.emit('save', detail)) return { kind: 'declined' };

    this.#lastStart = clock.now();
    this.life.send(value);
    const flight = {
      value,
      controller: new AbortController(),
      outlivesPage: value === this.value && this.#canOutlivePage(),
    };
    this.#inFlight = flight;
    this.scheduler.sending();
    try {
      for (const step of route.save) {
        detail = {
          ...detail,
          ...(await this.#run(step, route, detail.data, context, flight.controller.signal)),
        };
        const outcome = detail.response && outcomeOf(detail.response, clock.now());
        if (outcome && outcome.kind !== 'saved')
          return this.#fail(detail, describeFailure(detail.response!), outcome);
      }
    } catch (cause) {
      return this.#fail(detail, cause, { kind: 'retry' });
    } finally {
      if (this.#inFlight === flight) this.#inFlight = undefined;
    }
    this.life.accept(value);
    around.confirmed(this);
    around.emit('saved', detail);
    this.life.on('finish');
    return { kind: 'saved' };
  }

  async #run(
    step: Route['save'][number],
    route: Route,
    data: unknown,
    context: StepContext,
    abort: AbortSignal,
  ): Promise<Partial<SavedDetail>> {
    const timeout = route.timeout ?? DEFAULT_TIMEOUT;
    if (typeof step === 'function') {
      const signal = AbortSignal.any(timeout ? [abort, AbortSignal.timeout(timeout)] : [abort]);
      const result = await step(data, { ...context, signal });
      return result instanceof Response ? { response: result } : { result: result as Json };
    }
    if (!route.action) return {};
    const { action: url, method, headers } = route;
    const reply = await send({
      form: context.form,
      url,
      method,
      headers,
      data,
      timeout,
      signal: abort,
      keepalive: true,
      redirect: 'manual',
    });
    return { response: reply.response, result: reply.data };
  }

  #fail(detail: SavedDetail, cause: unknown, outcome: Outcome): Outcome {
    const error = toError(cause);
    this.life.on('finish');
    this.#around.emit('save-error', { ...detail, error, retrying: outcome.kind === 'retry' });
    return outcome;
  }
}
