import { isSecret } from '../core/index.js';
import { Listeners } from '../dom/index.js';
import { isByScript, report } from '../fields/index.js';
import {
  formOf,
  type Controller,
  type Filling,
  type Form,
  type FormElement,
} from '../form/index.js';
import { Replies } from '../merging/index.js';
import { clone, equal, type JsonObject } from '../paths/index.js';
import { Drafts } from './drafts.js';
import type { Emit } from './events.js';
import { Exits } from './exits.js';
import { FrozenFields } from './frozen.js';
import { BackgroundSavers, canFinishAlone, carriesOn, isSameRecord, takeOver } from './handover.js';
import { hasServer, RecordSaver, type Surroundings } from './record-saver.js';
import type { Status } from './scheduler.js';
import type { Route } from './steps.js';
import { labelOf, noteTyping, savable, unreadableSlots } from './unreadable.js';

export type WatchedForm = FormElement & {
  readonly value: JsonObject;
  patch(value: JsonObject): void;
};

interface Owner {
  element: HTMLElement;
  route(): Route;
  emit: Emit;
  /** An edit was made, or committed. */
  triggered(kind: 'modify' | 'change'): void;
  /** The status or the offer may have changed. */
  updated(): void;
  /** Another record is on screen. */
  moved(): void;
}

/** Follows one form from record to record, and hands each record's edits to its own saver. */
export class Watcher implements Controller {
  readonly form: WatchedForm;
  readonly drafts: Drafts;
  saver: RecordSaver;

  #owner: Owner;
  #inner: Form;
  #around: Surroundings;
  #listeners = new Listeners();
  #secretEdited = false;
  #unreadableCount = 0;
  #exits: Exits;
  #frozen = new FrozenFields();
  #background = new BackgroundSavers();
  /** The record that a load just replaced. */
  #last: RecordSaver | undefined;

  constructor(form: WatchedForm, owner: Owner) {
    this.form = form;
    this.#owner = owner;
    const inner = (this.#inner = formOf(form)!);
    this.drafts = new Drafts(owner.element, inner);
    const isValid = (): boolean => inner.ask('faults', inner.read())!.every((f) => f.isOutdated);
    this.#around = {
      form,
      emit: (type, detail) => {
        // A listener may give a record that was just created its own address.
        const before = owner.route();
        const proceed = owner.emit(type, detail);
        if (type === 'saved' && !isSameRecord(before, owner.route())) this.#rename();
        return proceed;
      },
      refresh: (saver) => this.#isCurrent(saver) && this.#read(),
      // The browser's own request has no way to leave one field as it is.
      paused: (saver) =>
        this.#exits.isSubmitting ||
        (saver.route.data.includes('form') && this.#isCurrent(saver) && !!this.unreadable),
      isValid: (saver) =>
        this.#isCurrent(saver) && (inner.ask('judging')?.then(isValid) ?? isValid()),
      confirmed: (saver) => this.#confirmed(saver),
      statusChanged: () => owner.updated(),
    };
    this.saver = this.#newSaver();

    const on = this.#listeners;
    const onOwn = <E extends Event>(type: string, listener: (event: E) => void): void =>
      on.add(form, [type], (event: E) => event.composedPath()[0] === form && listener(event));
    on.add(form, ['input'], (event) => isByScript() || this.#onInput(event));
    on.add(form, ['change', 'focusout'], (event) => this.#onCommit(event));
    // Half a date is typed, or wiped, with no event but the key's.
    on.add(form, ['input', 'keyup', 'focusout'], (event) => {
      noteTyping(form, event);
      setTimeout(() => this.#lookAgain());
    });
    onOwn('serialized', (event: Event & { reason: string }) => this.#onChanged(event.reason));
    onOwn('submitted', () => this.#onSubmitted());
    inner.controllers.add(Replies.of(inner)).add(this);
    on.add(window, ['online', 'offline'], () => this.saver.scheduler.resume());
    on.add(window, ['storage'], (event: StorageEvent) => {
      if (this.drafts.noticed(event, this.saver)) this.#keepDraft();
    });
    this.#exits = new Exits(on, {
      secure: () => this.#secure(),
      isKept: () => this.drafts.holdsLatest && !this.#secretEdited,
    });
  }

  /** The label of a field whose text can't be saved. */
  get unreadable(): string | undefined {
    const [slot] = unreadableSlots(this.#inner.plan());
    return slot && labelOf(slot);
  }

  get status(): Status {
    const status = this.#savingStatus;
    const isBusy = this.saver.unsaved && (!this.saver.scheduler.resting || this.drafts.waiting);
    return !isBusy && status !== 'offline' && this.unreadable ? 'error' : status;
  }

  get #savingStatus(): Status {
    const { saver, drafts } = this;
    if (hasServer(saver.route) || !saver.unsaved || !saver.route.draft)
      return saver.scheduler.status;
    return drafts.waiting ? 'pending' : drafts.holdsLatest ? 'saved' : 'error';
  }

  replacing(reason: string): void {
    if (reason === 'load') this.#secure();
    else this.drafts.stopAwaiting();
  }

  populated(how: Filling): void {
    if (how === 'load') this.#moveOn();
    else if (how !== 'merge') this.#onChanged(how === 'answer' ? 'edit' : how);
  }

  merged(value: JsonObject): void {
    const { saver } = this;
    if (!this.#isCurrent(saver)) return;
    this.drafts.stopAwaiting();
    const { pristine } = saver.life;
    const wasCommitted = equal(saver.committed, saver.value);
    saver.value = savable(this.#inner.plan(), value, pristine);
    saver.committed = wasCommitted ? saver.value : pristine;
    if (saver.edited) this.#keepDraft();
    saver.scheduler.update();
  }

  leaving(event: SubmitEvent): void {
    this.#exits.nativeSubmit = event;
  }

  /** Sends what is pending, and stops listening. */
  stop(): void {
    this.#listeners.clear();
    this.#secure();
    this.drafts.stopAwaiting();
    this.#inner.controllers.delete(this);
    this.saver.retire();
  }

  /** The element's settings changed. Another draft key means another record. */
  reroute(route = this.#owner.route()): void {
    const { saver } = this;
    if (!saver.unsaved) saver.route = route;
    else if (
      route.draft !== saver.route.draft &&
      saver.route.draft &&
      saver.life.delivery !== 'confirmed'
    )
      this.#moveOn();
  }

  /** Takes what is in the form now as an edit of the current record. */
  noteEdit(): void {
    this.#handOver();
    this.#read('script');
    this.#keepDraft();
    this.saver.scheduler.edited();
  }

  restoreDraft(): void {
    this.#secure();
    this.drafts.restore(this.saver, () => {
      this.#inner.restored();
      this.noteEdit();
    });
  }

  #isCurrent(saver: RecordSaver): boolean {
    return (
      saver === this.saver && this.#inner.controllers.has(this) && saver.life === this.#inner.life
    );
  }

  #newSaver(): RecordSaver {
    this.#secretEdited = false;
    return new RecordSaver(this.#around, this.#owner.route(), this.#inner.life);
  }

  /** Brings the saver up to date with the form. A `reason` says that a change is this record's. */
  #read(reason?: string, shown = this.#inner.read()): void {
    const { saver } = this;
    const isEdit = !!reason;
    const plan = this.#inner.plan();
    const readable = savable(plan, shown, saver.life.pristine);
    const value = this.#frozen.keep(plan, readable, saver.value, reason === 'edit');
    if (isEdit && !saver.edited) saver.route = this.#owner.route();
    saver.edited ||= isEdit;
    if (!equal(value, saver.value)) saver.value = value;
  }

  #keepDraft(): void {
    this.drafts.keep(this.saver, () => this.#owner.updated());
  }

  #rename(): void {
    this.saver.route = this.#owner.route();
    this.#keepDraft();
  }

  #onInput(event: Event): void {
    const route = this.#owner.route();
    this.#handOver();
    this.reroute(route);
    this.saver.route = route;
    this.saver.edited = true;
    this.#exits.nativeSubmit = undefined;
    this.#secretEdited ||= isSecret(event.target as Element);
  }

  /** A region fires no `change`; leaving it is its commit. */
  #onCommit(event: Event): void {
    if (event.type === 'focusout' && !(event.target as HTMLElement).isContentEditable) return;
    const { saver } = this;
    // A custom control may update its value after its event.
    setTimeout(() => this.#isCurrent(saver) && this.#commit());
  }

  #commit(): void {
    const { saver } = this;
    this.#read();
    if (!saver.edited || equal(saver.committed, saver.value)) return;
    saver.committed = saver.value;
    this.#owner.emit('changed', clone(saver.value));
    this.#owner.triggered('change');
  }

  #lookAgain(): void {
    const count = unreadableSlots(this.#inner.plan()).length;
    if (count === this.#unreadableCount || !this.#isCurrent(this.saver)) return;
    this.#unreadableCount = count;
    this.#onChanged('edit');
    this.#owner.updated();
  }

  #onChanged(reason: string): void {
    const { saver } = this;
    const before = saver.value;

    this.#read(reason, saver.life.announced);
    if (saver.value === before && reason !== 'edit' && reason !== 'reset') return;
    if (reason === 'structure' && !saver.unsaved) return saver.scheduler.update();
    this.#keepDraft();
    saver.scheduler.edited();
    this.#owner.emit('modified', clone(saver.life.announced));
    this.#owner.triggered('modify');
    if (reason !== 'edit') this.#commit();
  }

  /** Stores the draft now, and returns the saver if anything is unsaved. */
  #secure(): RecordSaver | undefined {
    this.#handOver();
    this.#read();
    this.saver.noting.flush();
    if (this.drafts.isBehind(this.saver)) this.#keepDraft();
    this.drafts.flush();
    return this.saver.unsaved ? this.saver : undefined;
  }

  #moveOn(): void {
    this.#handOver();
    const old = (this.#last = this.saver);
    if (old.life === this.#inner.life) old.life = old.life.fork();
    this.drafts.leave(old);
    this.saver = this.#newSaver();
    // The page may give the next record's address a moment after its value.
    queueMicrotask(() => this.#handOver());
    this.#owner.moved();
  }

  /** Decides what becomes of the last record's unsaved edits. */
  #handOver(): void {
    if (!this.#last) return;
    const old = this.#last;
    const typed = old.life.state === 'edited';
    const next = this.saver;
    this.#last = undefined;
    next.route = this.#owner.route();
    // With a draft, they are offered back instead.
    const unsent = this.#background.recall(next);
    if (unsent && !next.route.draft) this.form.patch(unsent);

    const hasTyping = old.unsaved && typed && !this.drafts.handsOn(old);
    if (hasTyping && carriesOn(old, next)) {
      takeOver(old, next);
      this.drafts.pass(old, next);
      next.life.on('edit');
      this.noteEdit();
      this.#owner.triggered('modify');
    } else if (old.unsaved && canFinishAlone(old, next)) this.#background.add(old);
    else {
      const isLost = hasTyping && (!old.route.draft || old.route.draft === next.route.draft);
      old.abandon();
      if (isLost)
        report(
          this.#owner.element,
          'unsaved-edits',
          'did not send edits that a new record replaced. Await flush() before loading.',
        );
    }
  }

  #confirmed(saver: RecordSaver): void {
    if (saver.life === this.#inner.life) this.#inner.afterSave();
    if (this.#isCurrent(saver)) {
      this.drafts.stopAwaiting();
      this.#read();
      this.#secretEdited &&= saver.unsaved;
      if (saver.unsaved) this.#keepDraft();
      // The request may have overwritten a version that was merged while it was open.
      if (!saver.life.ledger.isSure) this.#owner.triggered('modify');
    }
    // An abandoned saver's draft may be on offer, to a form that was loaded before this reply.
    if (saver.edited && !saver.unsaved) this.drafts.clear(saver);
  }

  #onSubmitted(): void {
    const { saver } = this;
    // The reply may be for a record that has left the screen.
    if (saver.life.delivery !== 'confirmed') return;
    this.#confirmed(saver);
    saver.scheduler.confirmed();
  }
}
