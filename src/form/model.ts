import { isSecret, pathOf, slotsByElement, type Plan } from '../core/index.js';
import { adoptEarlyProperties, switchState } from '../dom/index.js';
import { quietly } from '../fields/index.js';
import { clone, equal, share, type JsonObject, type Path } from '../paths/index.js';
import type { Life } from '../record/index.js';
import { Changes } from './changes.js';
import { emit } from './dispatch.js';
import { PopulatedEvent, type PopulatedReason, type SerializedReason } from './events.js';
import type { Fault } from './fault.js';
import type { Cause, Controller, Filling, Form, FormElement, Hook } from './feature.js';
import { nestedForms } from './nesting.js';
import { features, onNewFeatures } from './plug-in.js';
import { Population } from './population.js';

/** The inner side of `<smart-form>`: it joins population, changes and the features' controllers. */
export class Model implements Form {
  readonly element: FormElement;
  readonly internals: ElementInternals;
  readonly population: Population;
  defaultValue: JsonObject | undefined;

  #changes: Changes;
  #controllers = new Set<Controller>();
  #featureCount = 0;
  #errorsPart: HTMLElement | undefined;
  /** Like an input's, the default shows for as long as nothing else has been put in. */
  #showsDefault = true;

  constructor(element: FormElement, internals: ElementInternals) {
    this.element = element;
    this.internals = internals;
    this.population = new Population(element, {
      mutated: () => this.schedule('structure'),
      planned: (plan) => this.#planned(plan),
      derive: (plan) => this.ask('derive', plan) ?? plan,
    });
    this.#changes = new Changes(element, this.population, {
      edited: (path) => {
        this.#showsDefault = false;
        this.life.fileChosen ||= (path[0] as HTMLInputElement).type === 'file';
        this.tell('edited', path);
      },
      settled: (value) => this.refresh(value),
      announcing: (...args) => this.tell('announcing', ...args),
      review: () => this.review(),
      excuses: (event, slot) => !!this.ask('excuses', event, slot),
    });
  }

  get life(): Life {
    return this.population.life;
  }

  get isAnswering(): boolean {
    return this.#changes.gestures.isActive;
  }

  get isEditing(): boolean {
    return this.#changes.editing;
  }

  get errorsPart(): HTMLElement {
    return (this.#errorsPart ??= Object.assign(document.createElement('div'), { role: 'alert' }));
  }

  get controllers(): Set<Controller> {
    while (this.#featureCount < features.length) {
      const feature = features[this.#featureCount++]!;
      for (const controller of feature.controllers(this)) this.#controllers.add(controller);
      this.population.planner.watch(feature.markup ?? []);
    }
    return this.#controllers;
  }

  tell<K extends keyof Controller>(hook: K, ...args: Parameters<Hook<K>>): void {
    for (const controller of this.controllers)
      if (controller[hook]) Reflect.apply(controller[hook], controller, args);
  }

  ask<K extends keyof Controller>(
    hook: K,
    ...args: Parameters<Hook<K>>
  ): ReturnType<Hook<K>> | undefined {
    const controller = [...this.controllers].findLast((each) => each[hook]);
    return (
      controller && (Reflect.apply(controller[hook]!, controller, args) as ReturnType<Hook<K>>)
    );
  }

  connect(): void {
    onNewFeatures.add(this.#complete);
    this.tell('connected');
    this.population.connect();
    this.#changes.connect();
    quietly(() => this.refresh());
    void this.population.started!.then(() => this.refresh());
  }

  disconnect(): void {
    onNewFeatures.delete(this.#complete);
    this.population.disconnect();
    this.#changes.disconnect();
    this.tell('disconnected');
  }

  plan(): Plan {
    return this.population.plan();
  }

  replan(): void {
    this.population.planner.watch([]);
    this.plan();
  }

  read(): JsonObject {
    return this.population.planner.inOnePass(() => {
      this.tell('reading');
      return this.population.read();
    });
  }

  /** Reads the value in order to compare it, once widgets' tidying counts as loaded. */
  review(): JsonObject {
    const value = share(this.read(), this.life.announced);
    this.tell('comparing', value);
    return value;
  }

  refresh(value = this.review()): Fault[] {
    return this.population.planner.inOnePass(() => {
      const faults = this.ask('faults', value) ?? [];
      if (!this.element.isConnected) return faults;
      switchState(this.internals, 'dirty', this.life.isDirty(value));
      this.tell('refreshed', value, faults);
      return faults;
    });
  }

  announce(reason: SerializedReason): JsonObject {
    return this.#changes.announce(reason);
  }

  schedule(cause: Cause): void {
    this.#changes.schedule(cause);
  }

  /** `source` is what the page assigned, and `record` our copy of it. */
  assign(source: unknown, record: JsonObject): void {
    if (this.#changes.isStaleEcho(source, record) || this.ask('assigned', source, record)) return;
    this.#load(record);
  }

  patch(record: JsonObject, notify: boolean): void {
    this.tell('reading');
    this.population.patch(record, notify);
    this.#showsDefault &&= !this.life.touched;
    this.filled('patch', 'patch');
  }

  rewrite(data: JsonObject, patch: boolean): void {
    this.#showsDefault = false;
    this.#changes.keepPending();
    this.population.rewrite(data, patch);
  }

  filled(how: Filling, reason: PopulatedReason, value = this.population.read()): void {
    if (!this.#changes.editing) this.life.announced = value;
    this.tell('populated', how);
    if (how !== 'patch' && equal(value, this.life.pristine)) this.#markNestedPristine();
    this.refresh(value);
    // Asynchronous controls know their validity only after they have rendered.
    this.schedule('look');
    emit(this.element, new PopulatedEvent(clone(value), reason));
  }

  setDefault(record: JsonObject | undefined): void {
    this.defaultValue = record;
    if (!record || !this.#showsDefault) return;
    this.#load(record);
    this.#showsDefault = true;
  }

  restored(): void {
    this.#showsDefault = false;
    this.life.on('patch');
    this.schedule('edit');
    this.refresh();
  }

  afterReset(): void {
    const { population, defaultValue } = this;
    this.tell('replacing', 'reset');
    this.#changes.gestures.forget();
    const data = this.ask('resetData');
    const filled = data ? population.fillData(data) : defaultValue && population.fill(defaultValue);
    this.life.reset(filled ?? population.read());
    this.#showsDefault = !data;
    this.afterSave();
    this.schedule('reset');
  }

  markPristine(): void {
    const value = this.read();
    this.life.markPristine(value);
    this.afterSave();
  }

  afterSave(): void {
    const value = this.read();
    if (equal(value, this.life.pristine)) this.#markNestedPristine();
    this.refresh(value);
  }

  takeAsLoaded(paths: Path[]): void {
    this.population.absorb(paths, true);
  }

  absorb(nested: Element, paths: Path[]): void {
    const slot = slotsByElement(this.plan()).get(nested);
    if (slot) this.population.absorb(paths.map((path) => [...pathOf(slot), ...path]));
  }

  #load(record: JsonObject): void {
    this.#showsDefault = false;
    const current = quietly(() => this.read());
    if (equal(record, current) && this.plan().tree.children.length) return;
    this.tell('replacing', 'load');
    this.#changes.gestures.forget();
    this.filled('load', 'load', this.population.load(record));
  }

  #markNestedPristine(): void {
    for (const form of nestedForms(this.plan())) form.markPristine();
  }

  #planned(plan: Plan): void {
    if (!this.element.isConnected) return;
    this.tell('planned', plan);
    this.#changes.follow(plan);
    // Seen now, a password is still known after a "show password" button has changed its type.
    for (const { all } of plan.slots) if (all[0]!.password) isSecret(all[0]!.element);
  }

  /** Features came while the form was on the page. */
  #complete = (): void => {
    const known = new Set(this.#controllers);
    for (const controller of this.controllers) if (!known.has(controller)) controller.connected?.();
    adoptEarlyProperties(this.element);
    this.refresh();
  };
}
