import { clone, type JsonObject } from '../paths/index.js';

export interface ValidatorContext {
  /** The whole form's value. */
  readonly record: JsonObject;
  /** The field's keys. */
  readonly path: string[];
  /** Aborted once the answer is no longer wanted. */
  readonly signal: AbortSignal;
}

type Answer = string | false | null | undefined | void;

/** Says what is wrong with one field's value, if anything. A method's type lets it name its value's. */
export type Validator = {
  check(value: unknown, context: ValidatorContext): Answer | PromiseLike<Answer>;
}['check'];

/** What a check is run with. */
export interface Question {
  validator: Validator;
  record: JsonObject;
  path: readonly string[];
  /** In milliseconds; 0 for none. */
  timeout: number;
}

interface Hooks {
  /** The validator turned out to be asynchronous. */
  waits(): void;
  /** Its answer came later. */
  answered(): void;
  threw(error: unknown): void;
}

/** Thousands of rows may ask for one record. */
const copies = new WeakMap<JsonObject, JsonObject>();

/** One validator's verdict on one value of one field. */
export class Check {
  readonly value: unknown;
  message = '';
  hasFailed = false;
  /** Set during the pause and the wait. It settles at the answer, or when none is wanted. */
  pending: Promise<void> | undefined;
  /** Set once it has been started. */
  question: Question | undefined;

  #hooks: Hooks;
  #readRecord = false;
  #controller: AbortController | undefined;
  #timer = 0;
  #release: (() => void) | undefined;

  constructor(value: unknown, hooks: Hooks) {
    this.value = value;
    this.#hooks = hooks;
  }

  /** Whether asking again might give another answer, though the field is the same. */
  isDoubtful(validator: Validator, record: JsonObject): boolean {
    const asked = this.question;
    return (
      !!asked &&
      (this.hasFailed ||
        asked.validator !== validator ||
        (this.#readRecord && asked.record !== record))
    );
  }

  /** Stays pending, and does `work` unless an answer comes or it is cancelled within the pause. */
  after(pause: number, work: () => void): void {
    this.#wait();
    if (pause) this.#timer = setTimeout(work, pause);
  }

  start(question: Question): void {
    // From here on, since the validator itself may ask the form about its field.
    this.#wait();
    const { validator, record, path, timeout } = (this.question = question);
    const controller = (this.#controller = new AbortController());
    const read = (): JsonObject => {
      this.#readRecord = true;
      if (!copies.has(record)) copies.set(record, clone(record));
      return copies.get(record)!;
    };
    const context = {
      path: [...path],
      signal: controller.signal,
      get record() {
        return read();
      },
    };
    try {
      const answer = validator(this.value, context) as PromiseLike<unknown> | undefined;
      if (typeof answer?.then !== 'function') return this.#take(answer);
      this.#hooks.waits();
      const late = (work: () => void): void => {
        if (this.#controller !== controller) return;
        work();
        this.#hooks.answered();
      };
      this.after(timeout, () => late(() => this.#fail(`it gave no answer in ${timeout} ms`)));
      answer.then(
        (message) => late(() => this.#take(message)),
        (error) => late(() => this.#fail(error)),
      );
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Stops whatever is under way. Whoever waits for it goes on. */
  cancel(): void {
    const controller = this.#controller;
    clearTimeout(this.#timer);
    this.#release?.();
    this.#controller = this.pending = undefined;
    controller?.abort();
  }

  #wait(): void {
    clearTimeout(this.#timer);
    this.pending ??= new Promise((resolve) => (this.#release = resolve));
  }

  #take(answer: unknown): void {
    if (answer && typeof answer !== 'string')
      return this.#fail(`it gave ${typeof answer}, and must give a message or ''`);
    this.#controller = undefined;
    this.cancel();
    this.message = (answer as string) || '';
  }

  #fail(error: unknown): void {
    this.cancel();
    this.hasFailed = true;
    this.#hooks.threw(error);
  }
}
