import { readStorable, writeStorable } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import { pauseFor, type Form } from '../form/index.js';
import { tellOfConflicts } from '../merging/index.js';
import { equal, own, type JsonObject } from '../paths/index.js';
import { AwaitedRecord } from './awaited-record.js';
import { contentOf, lacksRecord, mayLackRecord, restored, withoutEdits } from './draft-content.js';
import { DraftStore, isDraftOf, newDraftId, type Draft } from './draft-store.js';
import type { RecordSaver } from './record-saver.js';

/** A burst of keys is stored this often, and in a large form less so. */
const WRITE_DELAY = 150;

/** Keeps each record's unsaved work in storage, and finds earlier work to offer back. */
export class Drafts {
  /** A stored draft that differs from the form, and has been neither restored nor discarded. */
  offer: Draft | undefined;

  #element: Element;
  #form: Form;
  #store: DraftStore;
  #ids = new WeakMap<RecordSaver, string>();
  /** Drafts that this page wrote for records that it has since replaced, under the same key. */
  #foreign = new Set<string>();
  /** Drafts that equal a record as it was loaded: a save got through as their page closed. */
  #redundant: { saver: RecordSaver; drafts: Draft[] } | undefined;
  /** The value that was last stored, or whose draft was discarded. */
  #dealtWith: JsonObject | undefined;
  #awaited: AwaitedRecord | undefined;
  #key = '';
  #timer = 0;
  #pending: (() => void) | undefined;
  #held = false;

  constructor(element: Element, form: Form) {
    this.#form = form;
    this.#element = element;
    this.#store = new DraftStore((code, message) => reportOnce(element, code, message));
  }

  /** Whether storage has the current record's latest edit. */
  get holdsLatest(): boolean {
    this.flush();
    return this.#held;
  }

  /** Stores the form soon, or removes its draft if nothing is unsaved. */
  keep(saver: RecordSaver, onWritten: () => void): void {
    const { draft: key } = saver.route;
    if (!key) return;
    this.#held = false;
    if (!this.#pending)
      this.#timer = setTimeout(() => this.flush(), pauseFor(this.#form.plan()) || WRITE_DELAY);
    this.#pending = () => {
      const old = this.#ids.get(saver);
      const id = old && isDraftOf(old, key) ? old : newDraftId(key);
      this.#held =
        !saver.unsaved || this.#store.write(id, contentOf(this.#form, this.#awaited?.base));
      if (this.#held && old && (old !== id || !saver.unsaved)) this.#store.remove(old);
      if (this.#held) this.#ids.set(saver, id);
      this.#dealtWith = this.#held ? saver.value : undefined;
      onWritten();
    };
  }

  /** Whether a record has edits that storage has not been told of. */
  isBehind(saver: RecordSaver): boolean {
    return saver.unsaved && saver.value !== this.#dealtWith;
  }

  /** Whether a write is waiting for its timer. */
  get waiting(): boolean {
    return !!this.#pending;
  }

  flush(): void {
    const write = this.#pending;
    this.#cancel();
    write?.();
  }

  /** Removes a record's draft, once the server has all of it. */
  clear(saver: RecordSaver): void {
    const id = this.#ids.get(saver);
    if (id) this.#store.remove(id);
    if (saver !== this.#redundant?.saver) return;
    for (const draft of this.#redundant.drafts) this.#store.removeUnchanged(draft);
    this.#redundant = undefined;
  }

  /** The next saver carries on with the same record, and so with its draft. */
  pass(old: RecordSaver, next: RecordSaver): void {
    const id = this.#ids.get(old);
    if (id) this.#ids.set(next, id);
  }

  /** From now on, edits are made against what the form takes as saved. */
  stopAwaiting(): void {
    this.#awaited?.stop();
    this.#awaited = undefined;
  }

  /** The form moves on to a record, which is offered this one's typing only if that awaited it. */
  leave(saver: RecordSaver): void {
    this.flush();
    this.#held = false;
    this.offer = undefined;
    const id = this.#ids.get(saver);
    const wasTyped = saver.life.state === 'edited';
    const awaited = this.#awaited?.hasCome ? this.#awaited : undefined;
    this.stopAwaiting();
    if (id && wasTyped && !awaited) this.#foreign.add(id);
    if (!awaited?.source) return;
    this.#foreign.delete(awaited.source);
    // It has only the part of that draft for which there were fields.
    if (id && !wasTyped) this.#store.remove(id);
  }

  /** Whether the draft of a record that was left has edits to offer to the one on screen. */
  handsOn(saver: RecordSaver): boolean {
    const id = this.#ids.get(saver);
    if (!id || this.#foreign.has(id)) return false;
    return this.#store.list(this.#key).some((draft) => draft.id === id && this.#isNews(draft));
  }

  /** Looks for a draft to offer. */
  look(key: string, saver: RecordSaver): void {
    if (key !== this.#key) this.#foreign.clear();
    this.#key = key;
    const drafts = key
      ? this.#store
          .list(key)
          .filter(({ id }) => id !== this.#ids.get(saver) && !this.#foreign.has(id))
      : [];
    const news = drafts.filter((draft) => this.#isNews(draft));
    this.offer = news[0];
    if (!saver.unsaved)
      this.#redundant = { saver, drafts: drafts.filter((draft) => !news.includes(draft)) };
  }

  /** Whether the offered draft was made for a record that the form has yet to load. */
  get isEarly(): boolean {
    return !!this.offer && lacksRecord(this.#form, this.offer, readStorable(this.#form.element));
  }

  /** Puts the offered draft into the form. `adopt` must make it the current record's own. */
  restore(saver: RecordSaver, adopt: () => void): void {
    const { offer } = this;
    if (!offer || !isDraftOf(offer.id, saver.route.draft)) return;
    const { element } = this.#form;
    const ownId = this.#ids.get(saver);
    const typed = this.#store.list(this.#key).find(({ id }) => id === ownId);
    const shown = readStorable(element);
    const { value, conflicts } = restored(this.#form, offer, shown);
    writeStorable(element, value);
    if (mayLackRecord(this.#form, offer, shown)) {
      this.stopAwaiting();
      this.#awaited = new AwaitedRecord(this.#form, withoutEdits(offer, readStorable(element)));
    }
    // Typing that the draft replaced becomes the next offer.
    this.offer = typed && this.#isNews(typed) ? typed : undefined;
    if (this.offer) this.#ids.delete(saver);
    adopt();
    // Fields that aren't there yet would lose their part with the old draft.
    if (this.holdsLatest && covers(readStorable(element), value)) this.#store.remove(offer.id);
    else {
      this.#foreign.add(offer.id);
      if (this.#awaited) this.#awaited.source = offer.id;
    }
    tellOfConflicts(this.#form, conflicts);
  }

  /** Removes the offered draft and, given the saver, the record's own. */
  discard(saver?: RecordSaver): void {
    if (this.offer) this.#store.remove(this.offer.id);
    this.offer = undefined;
    if (!saver) return;
    this.#cancel();
    this.stopAwaiting();
    this.#held = false;
    this.#dealtWith = saver.value;
    this.clear(saver);
  }

  /** Another tab changed the storage. Returns whether it removed the current record's draft. */
  noticed({ key: id, newValue }: StorageEvent, saver: RecordSaver): boolean {
    if (newValue && isDraftOf(id, this.#key)) {
      reportOnce(
        this.#element,
        'draft-conflict',
        `shares the draft "${this.#key}" with another tab. Both drafts are kept, but the later save wins.`,
      );
    }
    return !newValue && (id === null || id === this.#ids.get(saver));
  }

  /** Whether restoring a draft would change anything. */
  #isNews(draft: Draft): boolean {
    const shown = readStorable(this.#form.element);
    return !equal(restored(this.#form, draft, shown).value, shown);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#pending = undefined;
  }
}

const covers = (value: unknown, part: unknown): boolean =>
  typeof part !== 'object' ||
  part === null ||
  Object.entries(part).every(
    ([key, item]) => own(value, key) !== undefined && covers(own(value, key), item),
  );
