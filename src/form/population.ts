import {
  applyHook,
  dataOf,
  fillLateFields,
  hasOtherFields,
  looksSame,
  pathOf,
  Planner,
  read,
  rememberMarkup,
  waitingPaths,
  write,
  type Options,
  type Plan,
} from '../core/index.js';
import { Listeners, noteCaret } from '../dom/index.js';
import { nextRender, quietly } from '../fields/index.js';
import { equal, isBlank, merge, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { Life, type State } from '../record/index.js';
import type { FormElement } from './feature.js';
import { formOf, outerForm } from './nesting.js';

interface Hooks {
  /** The fields may have changed. */
  mutated(): void;
  /** A new plan is about to be used. */
  planned(plan: Plan): void;
  /** Settles conditions and totals, and returns the plan then. */
  derive(plan: Plan): Plan;
}

const hasFields = (plan: Plan | undefined): boolean => !!plan?.tree.children.length;

/** Keeps the plan current, writes records into the fields, and gives late fields their part. */
export class Population {
  readonly planner: Planner;
  /** The record on screen. */
  life = new Life('starting');
  /** Settles when the initial markup, and its controls' first updates, count as loaded. */
  started: Promise<void> | undefined;

  #host: FormElement;
  #hooks: Hooks;
  #listeners = new Listeners();
  /** The state in which a record begins, if its fields are there. */
  #firstState: State = 'starting';
  /** The latest plan whose new fields have had their part. */
  #seen: Plan | undefined;
  #writing = false;
  /** What the fields were last given for the record, and under which options. */
  #written: { data: JsonObject; options: Options } | undefined;
  /** Where a value waits for its option. A 3 that becomes "3" that way is no edit. */
  #waiting: Path[] = [];

  constructor(host: FormElement, hooks: Hooks) {
    this.#host = host;
    this.#hooks = hooks;
    this.planner = new Planner(host);
  }

  connect(): void {
    this.planner.start(this.#hooks.mutated);
    if (this.#isStreaming)
      this.#listeners.add(this.#host.ownerDocument, ['readystatechange'], () => this.#parsed());
    quietly(() => this.plan());
    this.started ??= this.#start();
  }

  disconnect(): void {
    this.planner.stop();
    this.#listeners.clear();
  }

  plan(): Plan {
    const plan = this.planner.current(this.#host.options);
    if (plan === this.#seen) return plan;
    rememberMarkup(plan);
    this.#hooks.planned(plan);
    if (this.#writing) return plan;
    const before = this.#seen;
    this.#seen = plan;
    return this.#exclusively(() => this.#fillNewFields(plan, before))
      ? this.#exclusively(() => this.plan())
      : plan;
  }

  read(): JsonObject {
    const value = read(this.#settled());
    const found = this.#waiting.filter((path) => {
      const [now, then] = [valueAt(value, path), valueAt(this.life.pristine, path)];
      return !equal(now, then) && looksSame(now, then);
    });
    if (found.length) this.life.absorb(value, found, true);
    return value;
  }

  /** Takes what is at these paths as having been loaded, here and in the forms around. */
  absorb(paths: Path[], quietly?: boolean): void {
    this.life.absorb(this.read(), paths, quietly);
    const outer = outerForm(this.#host)?.form;
    if (outer) formOf(outer)!.absorb(this.#host, paths);
  }

  /** Begins the life of another record. Returns the value that the fields give for it. */
  load(record: JsonObject): JsonObject {
    const isEarly = !hasFields(this.plan()) || this.#isStreaming;
    const life = (this.life = new Life(isEarly ? 'awaiting' : this.#firstState, record));
    life.shownAs(this.fill(record));
    queueMicrotask(() => {
      if (life.state === 'filling') this.plan();
      life.on('render');
    });
    return life.pristine;
  }

  /** Writes a whole record, and returns the value that the fields give for it. */
  fill(record: JsonObject): JsonObject {
    return this.fillData(applyHook(this.plan(), 'beforePopulate', record));
  }

  /** As `fill`, for data in the fields' own shape. */
  fillData(data: JsonObject): JsonObject {
    this.#written = undefined;
    this.#exclusively(() => write(() => this.plan(), data));
    const plan = this.#settled();
    const value = read(plan);
    this.#written = { data, options: this.#host.options };
    this.#waiting = waitingPaths(plan);
    this.life.given = { data, shown: dataOf(plan, value) };
    return value;
  }

  /** Writes under a person's hands. */
  rewrite(data: JsonObject, patch: boolean): void {
    const page = this.#host.ownerDocument;
    const restoreCaret = noteCaret(page);
    this.#exclusively(() => write(() => this.plan(), data, { patch, sparing: true }));
    this.#settled();
    restoreCaret();
    // A control may show its new text only when it renders.
    const { activeElement } = this.#host.getRootNode() as Document;
    if (activeElement) void nextRender(activeElement)?.then(restoreCaret);
  }

  patch(record: JsonObject, notify: boolean): void {
    const { life } = this;
    this.#write(record, { patch: true, notify });
    if (life.state === 'awaiting') life.source = merge(life.source, record) as JsonObject;
    else if (hasFields(this.plan())) life.on('patch');
  }

  /** Whether the parser may still be adding the initial markup. */
  get #isStreaming(): boolean {
    return !this.life.touched && this.#host.ownerDocument.readyState === 'loading';
  }

  #settled(): Plan {
    return this.#hooks.derive(this.plan());
  }

  #exclusively<T>(work: () => T): T {
    const before = this.#writing;
    this.#writing = true;
    try {
      return work();
    } finally {
      this.#writing = before;
    }
  }

  #write(record: JsonObject, options?: { patch: boolean; notify: boolean }): JsonObject {
    const data = applyHook(this.plan(), 'beforePopulate', record);
    this.#exclusively(() => write(() => this.plan(), data, options));
    return data;
  }

  /** Writes the record again, now that there are more fields or other options. */
  #refill(): void {
    const { life } = this;
    const data = this.#exclusively(() => this.#write(life.source!));
    this.#written = { data, options: this.#host.options };
    life.given = {
      data,
      shown: dataOf(
        this.plan(),
        quietly(() => read(this.#settled())),
      ),
    };
    if (!this.#isStreaming) life.on('arrive');
    if (this.#firstState !== 'starting') life.on('start');
  }

  #parsed(): void {
    const { life } = this;
    this.#listeners.clear();
    if (life.touched) return;
    if (!life.source) rememberMarkup(this.plan(), true);
    if (life.state === 'awaiting') this.#refill();
    life.shownAs(this.read());
    this.#hooks.mutated();
  }

  /** Fills the fields that are new in this plan. Returns whether it may have changed the DOM. */
  #fillNewFields(plan: Plan, before: Plan | undefined): boolean {
    const { life } = this;
    const { state } = life;
    const written = this.#written;
    const refills =
      !!written &&
      hasFields(plan) &&
      (state === 'awaiting' || (state === 'starting' && written.options !== this.#host.options));
    if (refills) this.#refill();
    const rendering =
      !refills && (state === 'starting' || state === 'filling') ? written?.data : undefined;
    if (rendering) life.on('render');
    const { paths, wrote } = fillLateFields(plan, () => this.plan(), {
      before,
      rendering,
      loaded: life.given?.data,
      untouched: !life.touched,
    });

    const isInitial =
      !before ||
      refills ||
      this.#isStreaming ||
      (state === 'starting' && hasOtherFields(plan, before));
    if (isInitial) life.shownAs(quietly(() => this.read()));
    else if (!hasFields(before) && equal(life.pristine, {}) && state !== 'patched')
      life.ledger.amend(this.read());
    else if (paths.length) this.absorb(paths);
    return wrote || refills;
  }

  /** Some controls know their initial value only after they have rendered. */
  async #start(): Promise<void> {
    await undefined;
    this.read();
    const controls = this.plan().notes.customElements;
    for (let i = 0; i < 2; i++) await Promise.allSettled(controls.map(nextRender));
    const plan = this.plan();
    const { life } = this;
    this.#firstState = 'filling';
    life.on('start');
    if (life.touched) return;
    const paths = plan.slots
      .filter((slot) => !slot.all[0]!.adapter.native)
      .map(pathOf)
      .filter((path) => isBlank(valueAt(life.pristine, path)));
    if (paths.length) life.absorb(this.read(), paths, true);
  }
}
