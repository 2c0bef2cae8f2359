import type { ReactiveController } from 'lit';
import {
  applyHook,
  heldValue,
  leftoverOf,
  pathOf,
  Planner,
  read,
  rememberMarkup,
  write,
  type Options,
  type Plan,
  type Slot,
} from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { nextRender, quietly } from '../fields/index.js';
import { isBlank, merge, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { Baseline } from './baseline.js';
import { faceOf, outerForm } from './face.js';
import type { FormHost } from './host.js';
import {
  followHeld,
  followRender,
  hasOtherFields,
  toggledPaths,
  upgradedPaths,
} from './late-fields.js';

interface Hooks {
  /** The fields may have changed. */
  mutated(): void;
  /** A new plan is about to be used. */
  planned(plan: Plan): void;
}

const hasFields = (plan: Plan | undefined): boolean => !!plan?.tree.children.length;

const mayWait = (slot: Slot): boolean =>
  heldValue(slot) !== undefined ||
  (!slot.all[0]!.adapter.native && slot.all[0]!.element.childElementCount > 0);

/** Keeps the plan current, loads records, and gives fields that arrive late their part. */
export class Records implements ReactiveController {
  readonly baseline = new Baseline();
  readonly planner: Planner;
  /** Counts loads, so that a late reply can tell that its record is gone. */
  generation = 0;
  /** Settles when the initial markup, and its controls' first updates, are in the baseline. */
  started: Promise<void> | undefined;

  #host: FormHost;
  #hooks: Hooks;
  #listeners = new Listeners();
  #seen: Plan | undefined;
  #busy = false;
  #touched = false;
  #starting = true;
  /** A record that was loaded before its fields were all there, to be loaded again. */
  #early: { record: JsonObject; options: Options; partial: boolean } | undefined;
  /** A load whose tick isn't over, and the plan that it went into. */
  #latest: { data: JsonObject; plan: Plan } | undefined;

  constructor(host: FormHost, hooks: Hooks) {
    this.#host = host;
    this.#hooks = hooks;
    this.planner = new Planner(host);
    host.addController(this);
  }

  get touched(): boolean {
    return this.#touched;
  }

  /** Whether the parser may still be adding the initial markup. */
  get streaming(): boolean {
    return !this.#touched && this.#host.ownerDocument.readyState === 'loading';
  }

  hostConnected(): void {
    this.planner.start(this.#hooks.mutated);
    if (this.streaming) {
      this.#listeners.add(this.#host.ownerDocument, ['readystatechange'], () => {
        this.#listeners.clear();
        if (this.#touched) return;
        if (!this.generation) rememberMarkup(this.plan(), true);
        this.#loadEarly();
        this.baseline.reset(this.read());
        this.#hooks.mutated();
      });
    }
    quietly(() => this.plan());
    this.started ??= this.#start();
  }

  hostDisconnected(): void {
    this.planner.stop();
    this.#listeners.clear();
  }

  plan(): Plan {
    const plan = this.planner.current(this.#host.options);
    if (plan === this.#seen) return plan;
    rememberMarkup(plan);
    this.#hooks.planned(plan);
    if (this.#busy) return plan;
    const before = this.#seen;
    this.#seen = plan;
    return this.#exclusively(() => this.#welcome(plan, before))
      ? this.#exclusively(() => this.plan())
      : plan;
  }

  read(): JsonObject {
    const value = read(this.plan());
    this.baseline.observe(value);
    return value;
  }

  /** Takes what is at these paths as having been loaded, here and in the forms around. */
  absorb(paths: Path[]): void {
    this.baseline.absorb(this.read(), paths, 'pristine');
    const outer = outerForm(this.#host)?.form;
    if (outer) faceOf(outer)!.absorb(this.#host, paths);
  }

  /** From now on, what is in the fields is someone's work, and no longer initial markup. */
  touch(): void {
    this.#touched = true;
    this.#early = this.#latest = undefined;
  }

  load(record: JsonObject): JsonObject {
    const plan = this.plan();
    const partial = this.streaming || !hasFields(plan);
    this.generation++;
    this.#touched = false;
    this.#early =
      this.#starting || partial ? { record, options: this.#host.options, partial } : undefined;
    this.#latest = undefined;
    const data = this.#write(record);
    const filled = this.plan();
    this.baseline.reset(read(filled));
    this.baseline.waiting = filled.slots.filter(mayWait).map(pathOf);
    this.#latest = { data, plan: filled };
    queueMicrotask(() => {
      if (this.#latest) this.plan();
      this.#latest = undefined;
    });
    return this.baseline.pristine;
  }

  patch(record: JsonObject, notify: boolean): void {
    const early = this.#early;
    this.#write(record, { patch: true, notify });
    if (early?.partial)
      this.#early = { ...early, record: merge(early.record, record) as JsonObject };
    else if (hasFields(this.plan())) this.touch();
  }

  #exclusively<T>(work: () => T): T {
    const before = this.#busy;
    this.#busy = true;
    try {
      return work();
    } finally {
      this.#busy = before;
    }
  }

  #write(record: JsonObject, options?: { patch: boolean; notify: boolean }): JsonObject {
    const data = applyHook(this.plan(), 'beforePopulate', record);
    this.#exclusively(() => write(() => this.plan(), data, options));
    return data;
  }

  #loadEarly(): void {
    const early = this.#early;
    if (!early) return;
    this.#exclusively(() => this.#write(early.record));
    early.options = this.#host.options;
    early.partial = this.streaming;
    if (!this.#starting && !early.partial) this.#early = undefined;
  }

  /** Fills the fields that are new in this plan. Returns whether it may have changed the DOM. */
  #welcome(plan: Plan, before: Plan | undefined): boolean {
    const { baseline } = this;
    const early = this.#early;
    const reload =
      early && hasFields(plan) && (early.partial || early.options !== this.#host.options);
    const latest = this.#latest;
    this.#latest = undefined;
    const arrived = latest && !reload ? followRender(plan, latest.plan, latest.data) : [];
    if (reload) this.#loadEarly();
    else if (plan.groups.some(leftoverOf)) {
      write(
        () => this.plan(),
        undefined,
        { patch: true },
        (node) => arrived.push(pathOf(node)),
      );
    }
    const wrote = (before && followHeld(plan, before)) || reload || arrived.length > 0;
    const paths = [
      ...arrived,
      ...upgradedPaths(plan, this.planner.trail.customElements),
      // Until someone edits, as when a page disables its fields while it loads a record.
      ...(before && !this.#touched ? toggledPaths(plan, before) : []),
    ];

    const initial =
      !before ||
      reload ||
      this.streaming ||
      (this.#starting && !this.#touched && hasOtherFields(plan, before));
    if (initial) baseline.reset(quietly(() => this.read()));
    else if (!hasFields(before) && isBlank(Object.keys(baseline.pristine)))
      baseline.pristine = this.read();
    else if (paths.length) this.absorb(paths);
    return wrote;
  }

  /** Some controls know their initial value only after they have rendered. */
  async #start(): Promise<void> {
    await undefined;
    this.read();
    const controls = this.planner.trail.customElements;
    for (let i = 0; i < 2; i++) await Promise.allSettled(controls.map(nextRender));
    const plan = this.plan();
    this.#starting = false;
    if (!this.#early?.partial) this.#early = undefined;
    if (this.#touched) return;
    const paths = plan.slots
      .filter((slot) => !slot.all[0]!.adapter.native)
      .map(pathOf)
      .filter((path) => isBlank(valueAt(this.baseline.pristine, path)));
    if (!paths.length) return;
    const value = this.read();
    for (const which of ['pristine', 'announced'] as const)
      this.baseline.absorb(value, paths, which);
  }
}
