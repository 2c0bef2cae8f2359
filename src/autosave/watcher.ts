import { Listeners } from '../control/index.js';
import { clone, diff, equal, isSecret, merge, report, type JsonObject } from '../core/index.js';
import { faceOf, type FormFace, type FormHost } from '../form/index.js';
import { Drafts } from './drafts.js';
import type { Emit } from './events.js';
import { hasServer, RecordSaver, type Surroundings } from './record-saver.js';
import type { Status } from './scheduler.js';
import type { Route } from './steps.js';

export type Form = FormHost & { readonly value: JsonObject };

type ValueEvent = CustomEvent<JsonObject> & { reason: string };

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
export class Watcher {
  readonly form: Form;
  readonly drafts: Drafts;
  saver: RecordSaver;

  #owner: Owner;
  #face: FormFace;
  #around: Surroundings;
  #listeners = new Listeners();
  /** Whether a person, rather than a restored draft, made the record's edits. */
  #typed = false;
  #secretEdited = false;
  #loading = false;
  #stopped = false;
  #confirming = false;
  #nativeSubmit: Event | undefined;

  constructor(form: Form, owner: Owner) {
    this.form = form;
    this.#owner = owner;
    const face = (this.#face = faceOf(form)!);
    this.drafts = new Drafts(owner.element);
    this.#around = {
      form,
      emit: (type, detail) => {
        // A listener may give a record that was just created its own address.
        this.#confirming = type === 'saved';
        const before = owner.route();
        const proceed = owner.emit(type, detail);
        this.#confirming = false;
        if (type === 'saved' && !isSameRecord(before, owner.route())) this.#rename();
        return proceed;
      },
      refresh: (saver) => this.#isCurrent(saver) && this.#read(),
      paused: () => this.#isSubmitting,
      isValid: (saver) =>
        this.#isCurrent(saver) &&
        (face.judging()?.then(() => !face.faults().length) ?? !face.faults().length),
      confirmed: (saver, value) => this.#confirmed(saver, value),
      statusChanged: () => owner.updated(),
    };
    this.saver = this.#newSaver();

    const on = this.#listeners;
    const ours =
      <E extends Event>(listener: (event: E) => void) =>
      (event: E): unknown =>
        event.composedPath()[0] === form && listener(event);
    on.add(form, ['input'], (event) => this.#onInput(event));
    on.add(form, ['change', 'focusout'], (event) => this.#onCommit(event));
    on.add(
      form,
      ['serialized'],
      ours((event: ValueEvent) => this.#onChanged(event)),
    );
    on.add(
      form,
      ['populated'],
      ours((event: ValueEvent) => this.#onPopulated(event)),
    );
    on.add(
      form,
      ['submitted'],
      ours((event: CustomEvent<{ value: JsonObject }>) => this.#onSubmitted(event.detail.value)),
    );
    // A reset makes the form pristine, but tells the server nothing.
    on.add(face.signals, ['reset'], () => this.saver.ledger.doubt(face.pristine()));
    on.add(face.signals, ['load'], () => this.#beforeLoad());
    on.add(
      face.signals,
      ['leave'],
      (event: CustomEvent<Event>) => (this.#nativeSubmit = event.detail),
    );
    on.add(window, ['online', 'offline'], () => this.saver.scheduler.resume());
    on.add(
      window,
      ['storage'],
      (event: StorageEvent) => this.drafts.noticed(event, this.saver) && this.#keepDraft(),
    );
    on.add(document, ['visibilitychange'], () => document.hidden && this.#onHide(false));
    on.add(window, ['pagehide'], () => this.#onHide(true));
    on.add(window, ['beforeunload'], (event) => this.#wouldLoseWork() && event.preventDefault());
  }

  get status(): Status {
    const { saver, drafts } = this;
    if (hasServer(saver.route) || !saver.unsaved || !saver.route.draft)
      return saver.scheduler.status;
    return drafts.waiting ? 'pending' : drafts.holdsLatest ? 'saved' : 'error';
  }

  /** Sends what is pending, and stops listening. */
  stop(): void {
    this.#listeners.clear();
    this.#read();
    this.drafts.flush();
    this.#stopped = true;
    this.saver.retire();
  }

  /** The element's settings changed. Another draft key means another record. */
  reroute(route = this.#owner.route()): void {
    const { saver } = this;
    if (!saver.unsaved) saver.route = route;
    else if (route.draft !== saver.route.draft && saver.route.draft && !this.#confirming)
      this.#moveOn();
  }

  /** Takes what is in the form now as an edit of the current record. */
  noteEdit(): void {
    this.#read(true);
    this.#keepDraft();
    this.saver.scheduler.edited();
  }

  restoreDraft(): void {
    this.drafts.restore(this.form, () => {
      this.#face.edited();
      this.noteEdit();
    });
  }

  #isCurrent(saver: RecordSaver): boolean {
    return saver === this.saver && !this.#stopped && !this.#loading;
  }

  #newSaver(): RecordSaver {
    this.#typed = this.#secretEdited = false;
    return new RecordSaver(this.#around, this.#owner.route(), this.#face.pristine());
  }

  /** Brings the saver up to date with the form. `isEdit` says that a change is this record's. */
  #read(isEdit = false, value = this.form.value): void {
    const { saver } = this;
    // A form that is disabled as a whole has no value, and that is no edit.
    if (this.form.matches(':disabled') || !this.#face.plan().tree.live) return;
    saver.ledger.amend(this.#face.pristine());
    if (isEdit && !saver.edited) saver.route = this.#owner.route();
    saver.edited ||= isEdit;
    if (!equal(value, saver.value)) saver.value = value;
  }

  #keepDraft(): void {
    this.drafts.keep(this.saver, this.form, () => this.#owner.updated());
  }

  #rename(): void {
    this.saver.route = this.#owner.route();
    this.#keepDraft();
  }

  #onInput(event: Event): void {
    const route = this.#owner.route();
    this.reroute(route);
    this.saver.route = route;
    this.saver.edited = this.#typed = true;
    this.#nativeSubmit = undefined;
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

  #onChanged({ reason, detail }: ValueEvent): void {
    const { saver } = this;
    const before = saver.value;

    this.#read(true, this.#face.latest());
    if (saver.value === before && reason !== 'edit' && reason !== 'reset') return;
    if (reason === 'structure' && !saver.unsaved) return saver.scheduler.update();
    this.#keepDraft();
    saver.scheduler.edited();
    this.#owner.emit('modified', detail);
    this.#owner.triggered('modify');
    if (reason !== 'edit') this.#commit();
  }

  #beforeLoad(): void {
    this.#read();
    if (this.saver.unsaved) this.#keepDraft();
    this.drafts.flush();
    this.#loading = true;
  }

  #onPopulated(event: ValueEvent): void {
    if (event.reason === 'patch') return this.#onChanged(event);
    const { saver } = this;
    const loaded = this.#face.pristine();
    const edits = diff(saver.value, [saver.ledger.confirmed]);
    // As with `form.value = { ...form.value, a: 1 }`: the same record, with its edits still in it.
    const carriesOn =
      this.#typed &&
      saver.unsaved &&
      isSameRecord(saver.route, this.#owner.route()) &&
      Object.keys(edits).length > 0 &&
      equal(merge(loaded, edits), loaded);
    this.#loading = false;
    if (!carriesOn) return this.#moveOn();
    saver.ledger.doubt(saver.ledger.confirmed);
    this.noteEdit();
    this.#owner.triggered('modify');
  }

  #moveOn(): void {
    const old = this.saver;
    const typed = this.#typed;
    this.drafts.leave(old, typed);
    const kept = !!old.route.draft;
    this.saver = this.#newSaver();
    this.#owner.moved();
    // The page may give the next record's address a moment after its value.
    queueMicrotask(() => {
      const hasOwnAddress =
        old.route.action !== this.#owner.route().action &&
        old.route.save.every((step) => step === 'fetch');
      if (hasOwnAddress && old.unsaved) return old.retire();
      old.edited = false;
      old.scheduler.dispose();
      if (typed && !kept && old.ledger.differs(old.value)) {
        report(
          this.#owner.element,
          'unsaved-edits',
          'dropped edits that a new record replaced. Await flush() before loading.',
        );
      }
    });
  }

  #confirmed(saver: RecordSaver, value: JsonObject): void {
    if (this.#isCurrent(saver)) {
      this.#face.saved(value);
      this.#read();
      this.#secretEdited &&= saver.unsaved;
      if (saver.unsaved) this.#keepDraft();
    }
    if (!saver.unsaved) this.drafts.clear(saver);
  }

  #onSubmitted(value: JsonObject): void {
    const { saver } = this;
    // The form marks the value as pristine only if its record is still the one on screen.
    if (!equal(value, this.#face.pristine())) return;
    saver.ledger.confirm(value);
    this.#confirmed(saver, value);
    saver.scheduler.confirmed();
  }

  /** A native submit is taking the value to the server by itself. */
  get #isSubmitting(): boolean {
    return !!this.#nativeSubmit && !this.#nativeSubmit.defaultPrevented;
  }

  #onHide(closing: boolean): void {
    this.#read();
    if (!this.saver.unsaved) return;
    this.#keepDraft();
    this.drafts.flush();
    if (closing) this.saver.finish();
    else void this.saver.flush();
  }

  #wouldLoseWork(): boolean {
    this.#read();
    if (!this.saver.unsaved || this.#isSubmitting) return false;
    this.#keepDraft();
    return !(this.drafts.holdsLatest && !this.#secretEdited) && !this.saver.survivesClosing();
  }
}

const isSameRecord = (a: Route, b: Route): boolean => a.action === b.action && a.draft === b.draft;
