import type { ReactiveController } from 'lit';
import { isSecret, pathOf, type Plan } from '../core/index.js';
import { Listeners, resetForm } from '../dom/index.js';
import { quietly } from '../fields/index.js';
import { Membership, Owners, Resetting, Submission } from '../native/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import { Sender } from '../sending/index.js';
import { Buttons, nestedForms, Validation, type Fault } from '../validation/index.js';
import { Changes } from './changes.js';
import { cancel, emit } from './dispatch.js';
import { PopulatedEvent } from './events.js';
import { outerForm, type FormFace } from './face.js';
import type { Association, FormHost } from './host.js';
import { Population } from './population.js';
import type { SmartForm } from './smart-form.js';

/** Wires the form's controllers to each other. */
export class Model implements ReactiveController {
  readonly records: Population;
  readonly changes: Changes;
  readonly owners: Owners;
  readonly validation: Validation;
  readonly submission: Submission;
  readonly resetting: Resetting;
  readonly face: FormFace;
  defaultValue: JsonObject | undefined;

  #host: FormHost;
  #setState: Association['setState'];
  #sender: Sender;
  #membership: Membership;
  #buttons: Buttons;
  #listeners = new Listeners();
  /** Like an input's, the default shows for as long as nothing else has been put in. */
  #showsDefault = true;

  constructor(host: FormHost, association: Association) {
    this.#host = host;
    this.#setState = association.setState;
    const signals = new EventTarget();
    const refresh = (): unknown => this.refresh();

    const records = (this.records = new Population(host, {
      mutated: () => changes.schedule('structure'),
      planned: (plan) => this.#planned(plan),
    }));
    const changes = (this.changes = new Changes(host, records, {
      edited: (path) => {
        this.#showsDefault = false;
        records.life.fileChosen ||= (path[0] as HTMLInputElement).type === 'file';
        validation.edited(path);
      },
      settled: (value) => this.refresh(value),
    }));
    const owners = (this.owners = new Owners(host, records, (event) => this.#onHelperEvent(event)));
    const validation = (this.validation = new Validation(host, records, owners, refresh));
    const sender = (this.#sender = new Sender(host, records, {
      changed: refresh,
      accepted: () => this.#pristineChanged(),
      rejected: (messages, sentPlan) => validation.give(messages, sentPlan),
    }));
    this.submission = new Submission(host, { owners, changes, validation, sender, signals });
    this.resetting = new Resetting(host, records, owners, () => this.#afterReset());
    this.#membership = new Membership(host, association, records, owners);
    this.#buttons = new Buttons(host, owners);
    host.addController(this);

    this.face = {
      plan: () => records.plan(),
      life: () => records.life,
      pristineChanged: () => this.#pristineChanged(),
      absorb: (nested, paths) => {
        const slot = records.plan().slots.find(({ all }) => all[0]!.element === nested);
        if (slot) records.absorb(paths.map((path) => [...pathOf(slot), ...path]));
      },
      faults: () => validation.faults(),
      judging: () => validation.judging(),
      edited: () => {
        this.#showsDefault = false;
        records.life.on('patch');
        changes.schedule('edit');
      },
      signals,
    };
  }

  hostConnected(): void {
    quietly(() => this.refresh());
    void this.records.started!.then(() => this.refresh());
    // An outer native form validates by itself; this is our cue to show the messages inline.
    this.#listeners.add(this.#host, ['invalid'], () => {
      const { validation } = this;
      if (validation.checking || !this.#membership.nativeForm || outerForm(this.#host)) return;
      validation.checking = true;
      validation.report(false);
      setTimeout(() => (validation.checking = false));
    });
  }

  hostDisconnected(): void {
    this.#listeners.clear();
  }

  read(): JsonObject {
    this.resetting.finish();
    return this.records.read();
  }

  elements(): HTMLElement[] {
    const { slots, groups } = this.records.plan();
    return [...slots.flatMap((slot) => slot.all), ...groups.flatMap((group) => group.host ?? [])]
      .map((field) => field.element)
      .sort((a, b) => (a.compareDocumentPosition(b) & 4 ? -1 : 1));
  }

  /** Brings states, buttons, messages and the native form up to date. Returns the faults. */
  refresh(value = this.read()): Fault[] {
    const faults = this.validation.faults(value);
    if (!this.#host.isConnected) return faults;
    const now = {
      dirty: this.records.life.isDirty(value),
      valid: !faults.length,
      idle: !this.#sender.sending,
    };
    this.#setState('dirty', now.dirty);
    this.#setState('invalid', !now.valid);
    this.#setState('submitting', !now.idle);
    this.#buttons.update(now);
    this.#membership.update(value, faults);
    return faults;
  }

  load(record: JsonObject): void {
    this.#showsDefault = false;
    const current = quietly(() => this.read());
    if (equal(record, current) && this.records.plan().tree.children.length) return;
    this.face.signals.dispatchEvent(new Event('load'));
    this.validation.clear();
    const value = this.records.load(record);
    this.#markNestedPristine();
    this.#populated(value, 'load');
  }

  patch(record: JsonObject, notify: boolean): void {
    const { records } = this;
    this.resetting.finish();
    records.patch(record, notify);
    this.#showsDefault &&= !records.life.touched;
    const value = records.read();
    if (!this.changes.editing) records.life.announced = value;
    this.#populated(value, 'patch');
  }

  setDefault(record: JsonObject | undefined): void {
    this.defaultValue = record;
    if (!record || !this.#showsDefault) return;
    this.load(record);
    this.#showsDefault = true;
  }

  markPristine(): void {
    const value = this.read();
    this.records.life.markPristine(value);
    this.#pristineChanged();
  }

  #pristineChanged(): void {
    const now = this.read();
    if (equal(now, this.records.life.pristine)) this.#markNestedPristine();
    this.refresh(now);
  }

  #markNestedPristine(): void {
    for (const form of nestedForms(this.records.plan())) (form as SmartForm).markPristine();
  }

  #populated(value: JsonObject, reason: 'load' | 'patch'): void {
    if (!this.#host.isConnected) this.owners.noteRadios();
    this.refresh(value);
    // Asynchronous controls know their validity only after they have rendered.
    this.changes.schedule('look');
    emit(this.#host, new PopulatedEvent(clone(value), reason));
  }

  #planned(plan: Plan): void {
    if (!this.#host.isConnected) return;
    this.owners.update(plan);
    this.changes.follow(plan);
    // Seen now, a password is still known after a "show password" button has changed its type.
    for (const {
      all: [field],
    } of plan.slots)
      if (field!.password) isSecret(field!.element);
  }

  #afterReset(): void {
    const { records } = this;
    this.validation.clear();
    const value = this.defaultValue ? records.fill(this.defaultValue) : records.read();
    records.life.reset(value);
    this.#showsDefault = true;
    this.#pristineChanged();
    this.changes.schedule('reset');
  }

  #onHelperEvent(event: Event): void {
    if (event.type === 'submit') return this.submission.helperSubmitted(event as SubmitEvent);
    cancel(event);
    const { leader } = this.submission;
    if (leader) resetForm(leader);
    else this.resetting.request();
  }
}
