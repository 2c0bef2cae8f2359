import { readStorable, writeStorable } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import { equal, own, type JsonObject } from '../paths/index.js';
import { DraftStore, isDraftOf, newDraftId, type Draft } from './draft-store.js';
import type { RecordSaver } from './record-saver.js';

/** A burst of keys is stored this often. */
const WRITE_DELAY = 150;

/** Keeps each record's unsaved work in storage, and finds earlier work to offer back. */
export class Drafts {
  /** A stored draft that differs from the form, and has been neither restored nor discarded. */
  offer: Draft | undefined;

  #element: Element;
  #store: DraftStore;
  #ids = new WeakMap<RecordSaver, string>();
  /** Drafts that this page wrote for records that it has since replaced, under the same key. */
  #foreign = new Set<string>();
  /** Drafts that equal a record as it was loaded: a save got through as their page closed. */
  #redundant: { saver: RecordSaver; drafts: Draft[] } | undefined;
  /** The value that was last stored, or whose draft was discarded. */
  #dealtWith: JsonObject | undefined;
  #key = '';
  #timer = 0;
  #pending: (() => void) | undefined;
  #held = false;

  constructor(element: Element) {
    this.#element = element;
    this.#store = new DraftStore((code, message) => reportOnce(element, code, message));
  }

  /** Whether storage has the current record's latest edit. */
  get holdsLatest(): boolean {
    this.flush();
    return this.#held;
  }

  /** Stores the form soon, or removes its draft if nothing is unsaved. */
  keep(saver: RecordSaver, form: HTMLElement, onWritten: () => void): void {
    const { draft: key } = saver.route;
    if (!key) return;
    this.#held = false;
    if (!this.#pending) this.#timer = setTimeout(() => this.flush(), WRITE_DELAY);
    this.#pending = () => {
      const old = this.#ids.get(saver);
      const id = old && isDraftOf(old, key) ? old : newDraftId(key);
      this.#held = !saver.unsaved || this.#store.write(id, readStorable(form));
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

  /** The form moves on to another record, which must not be offered this one's edits. */
  leave(saver: RecordSaver): void {
    this.flush();
    this.#held = false;
    this.offer = undefined;
    const id = this.#ids.get(saver);
    if (id && saver.life.state === 'edited') this.#foreign.add(id);
  }

  /** Looks for a draft to offer. */
  look(key: string, form: HTMLElement, saver: RecordSaver): void {
    if (key !== this.#key) this.#foreign.clear();
    this.#key = key;
    const drafts = key
      ? this.#store
          .list(key)
          .filter(({ id }) => id !== this.#ids.get(saver) && !this.#foreign.has(id))
      : [];
    const shown = drafts.length ? readStorable(form) : {};
    this.offer = drafts.find(({ value }) => !equal(value, shown));
    if (!saver.unsaved)
      this.#redundant = { saver, drafts: drafts.filter(({ value }) => equal(value, shown)) };
  }

  /** Puts the offered draft into the form. `adopt` must make it the current record's own. */
  restore(form: HTMLElement, saver: RecordSaver, adopt: () => void): void {
    const { offer } = this;
    if (!offer || !isDraftOf(offer.id, saver.route.draft)) return;
    // What was typed since the offer appeared becomes the next offer.
    const ownId = this.#ids.get(saver);
    this.offer = this.#store.list(this.#key).find(({ id }) => id === ownId);
    this.#ids.delete(saver);
    writeStorable(form, offer.value);
    adopt();
    // Fields that aren't there yet would lose their part with the old draft.
    if (this.holdsLatest && covers(readStorable(form), offer.value)) this.#store.remove(offer.id);
    else this.#foreign.add(offer.id);
  }

  /** Removes the offered draft and, given the saver, the record's own. */
  discard(saver?: RecordSaver): void {
    if (this.offer) this.#store.remove(this.offer.id);
    this.offer = undefined;
    if (!saver) return;
    this.#cancel();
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
