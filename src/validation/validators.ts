import { dataOf } from '../core/index.js';
import { causeOf, report, reportOnce } from '../fields/index.js';
import type { Fault, FieldsAt, Form } from '../form/index.js';
import { equal, parseName, type JsonObject } from '../paths/index.js';
import { Check, type Validator } from './check.js';
import { placesOf } from './places.js';
import { isSameValue, isSwitchedOff, isVacant, targetsOf, valueOfField } from './targets.js';
import { SENTENCES } from './words.js';

/** How long typing must pause before an asynchronous validator runs, in milliseconds. */
const PAUSE = 300;
const TIMEOUT = 30_000;

/** Chooses checks, by their field and by whether they are asynchronous. */
export type Covers = (element: Element, isSlow: boolean) => boolean;

/** One validator on one field. It is kept by element, and so moves with its row. */
interface Entry {
  name: string;
  validator: Validator;
  place: FieldsAt;
  check: Check;
  /** The record for which a submit that is still undecided has made sure of it. */
  settledFor?: JsonObject;
}

/** Runs `form.validators`, each for its own field's changes. */
export class Validators {
  #form: Form;
  #entries = new Map<string, Map<Element, Entry>>();
  /** The names whose validators have returned a promise. */
  #slow = new Set<string>();
  /** The same object for as long as the value is the same. */
  #record: JsonObject = {};

  constructor(form: Form) {
    this.#form = form;
  }

  get #all(): Entry[] {
    return [...this.#entries.values()].flatMap((entries) => [...entries.values()]);
  }

  /** The fields whose verdict is on its way. */
  get checking(): Set<Element> {
    const pending = this.#all.filter(({ check }) => check.pending);
    return new Set(pending.flatMap(({ place }) => place.fields.map(({ element }) => element)));
  }

  faults(value: JsonObject): Fault[] {
    this.#follow(value);
    return this.#all.flatMap(({ check, validator, place: { fields, path } }) => {
      if (!check.message && !check.hasFailed) return [];
      const shown = fields.filter(({ kind }) => kind !== 'hidden');
      return {
        elements: (shown.length ? shown : fields).map(({ element }) => element),
        path,
        isOutdated: check.isDoubtful(validator, this.#record),
        ...(check.hasFailed
          ? { message: SENTENCES.unchecked, key: 'unchecked' }
          : { message: check.message }),
      };
    });
  }

  /**
   * Starts what has not run, and again what may be out of date. Returns what there is to wait for.
   * A submit asks once more after each wait, and must not find the same check in doubt for ever.
   */
  settle(value: JsonObject, covers?: Covers): Promise<void>[] {
    this.#follow(value);
    const entries = this.#all.filter(
      (entry) => covers?.(entry.place.fields[0]!.element, this.#isSlow(entry)) ?? true,
    );
    for (const entry of entries) {
      const { check, validator, settledFor } = entry;
      const isDue = settledFor !== this.#record && check.isDoubtful(validator, this.#record);
      if (isDue) this.#renew(entry, valueOfField(entry.place, this.#data));
      if (!entry.check.question) this.#start(entry);
      entry.settledFor = this.#record;
    }
    return entries.flatMap(({ check }) => check.pending ?? []);
  }

  /** A verdict was given, so the next attempt starts afresh. */
  decided(): void {
    for (const entry of this.#all) entry.settledFor = undefined;
  }

  /** A misspelt name would leave its field unchecked. */
  reportUnused(): void {
    const plan = this.#form.plan();
    const unused = [...this.#entries.keys()].filter(
      (name) =>
        !targetsOf(placesOf(plan), name).length &&
        !isVacant(this.#data, parseName(name, plan.settings.notation)),
    );
    const message = `has no field for validators["${unused.join('"], ["')}"].`;
    if (unused.length) reportOnce(this.#form.element, 'unknown-path', message);
  }

  clear(): void {
    for (const { check } of this.#all) check.cancel();
    this.#entries.clear();
  }

  get #data(): JsonObject {
    return dataOf(this.#form.plan(), this.#record);
  }

  #wanted(): [string, Validator][] {
    const { element } = this.#form;
    return Object.entries(element.validators ?? {}).filter(([name, validator]) => {
      if (typeof validator === 'function') return true;
      const message = `ignores validators["${name}"], which must be a function.`;
      if (validator != null) reportOnce(element, 'bad-option', message);
    }) as [string, Validator][];
  }

  /** Brings the entries into line with the fields, and runs those whose field has changed. */
  #follow(value: JsonObject): void {
    const wanted = this.#wanted();
    if (!wanted.length) return this.clear();
    if (!equal(value, this.#record)) this.#record = value;
    const [places, data, before] = [placesOf(this.#form.plan()), this.#data, this.#entries];
    const due: Entry[] = [];
    this.#entries = new Map();
    for (const [name, validator] of wanted) {
      const entries = new Map<Element, Entry>();
      const isSlow = this.#isSlow({ name, validator });
      this.#entries.set(name, entries);
      for (const place of targetsOf(places, name)) {
        if (isSwitchedOff(place)) continue;
        const { element } = place.fields[0]!;
        const now = valueOfField(place, data);
        const known = before.get(name)?.get(element);
        before.get(name)?.delete(element);
        const entry = Object.assign(known ?? {}, { name, validator, place }) as Entry;
        entries.set(element, entry);
        const hasChanged = known && !isSameValue(known.check.value, now);
        const isReplaced = !isSlow && known?.check.question?.validator !== validator;
        if (!known || hasChanged || isReplaced) this.#renew(entry, now);
        if (hasChanged && isSlow) entry.check.after(PAUSE, () => this.#startLate(entry));
        else if (!isSlow && !entry.check.question) due.push(entry);
      }
    }
    for (const entries of before.values()) for (const { check } of entries.values()) check.cancel();
    // Last, since a validator may ask the form something. A load asks no server about every row.
    for (const entry of due) if (!entry.check.question && !this.#isSlow(entry)) this.#start(entry);
  }

  #isSlow({ name, validator }: Pick<Entry, 'name' | 'validator'>): boolean {
    return this.#slow.has(name) || validator.constructor.name === 'AsyncFunction';
  }

  #renew(entry: Entry, value: unknown): void {
    entry.check?.cancel();
    entry.settledFor = undefined;
    entry.check = new Check(value, {
      waits: () => this.#slow.add(entry.name),
      answered: () => this.#form.refresh(),
      threw: (error) => {
        const { fields, path } = entry.place;
        report(fields[0]!.element, 'hook-error', `could not be validated: ${causeOf(error)}`, path);
      },
    });
  }

  #start({ check, validator, place }: Entry): void {
    const timeout = this.#form.element.timeout ?? TIMEOUT;
    check.start({ validator, record: this.#record, path: place.path, timeout });
  }

  #startLate(entry: Entry): void {
    this.#start(entry);
    if (!entry.check.pending) this.#form.refresh();
  }
}
