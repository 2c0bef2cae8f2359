import type { LitElement } from 'lit';
import { ATTRIBUTES, toRecord, type Options } from '../core/index.js';
import { adoptEarlyProperties, setAttribute } from '../dom/index.js';
import { causeOf, report } from '../fields/index.js';
import { clone, diff, toJson, type JsonObject } from '../paths/index.js';
import { PlainBase } from './base.js';
import type { FormEventMap } from './events.js';
import type { FeatureMembers, Form } from './feature.js';
import { Model } from './model.js';
import { FORM } from './nesting.js';
import { attributeSet, settingAttributes } from './plug-in.js';

/** Any part of a record, to any depth. Arrays come whole. */
export type Patch<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [K in keyof T]?: Patch<T[K]> | null }
    : T;

type Entries = FormData | URLSearchParams;

// ../lit-base.ts makes this so for every entry but `lite`.
const Base = PlainBase as unknown as typeof LitElement;

/**
 * Turns the fields inside it into one nested object, and fills them from one.
 *
 * @tag smart-form
 * @slot - The fields.
 * @fires {SerializedEvent} serialized - The value changed. `detail` is the value, and `reason` says why.
 * @fires {PopulatedEvent} populated - The fields were filled by `value` or `patch()`.
 * @fires {ProblemEvent} problem - Something could not be done.
 * @attr value - The default value, as JSON.
 * @attr {'auto' | 'brackets'} notation - With `brackets`, a dot in a name is literal.
 * @attr {'auto' | 'array' | 'object'} int-keys - What integer keys make.
 * @attr {'auto' | 'boolean'} checkboxes - With `boolean`, every lone checkbox is `true` or `false`.
 * @attr {'keep' | 'null' | 'omit'} empty - What blank fields give.
 * @attr {boolean} include-disabled - Keeps disabled fields in the value.
 * @attr {boolean} keep-unknown - Keeps the keys of a record that have no field.
 * @attr {boolean} lossless - Fields give back what was loaded, and in its type.
 * @csspart errors - The messages that have no other place.
 * @cssstate dirty - The value differs from the last load or save.
 */
export class SmartForm<T extends object = JsonObject> extends Base {
  static readonly formAssociated = true;

  static override get observedAttributes(): string[] {
    const own = ['name', 'disabled', 'value', ...Object.values(ATTRIBUTES)];
    return [...super.observedAttributes, ...own, ...settingAttributes()];
  }

  protected readonly internals: ElementInternals = this.attachInternals();
  #options: Options = {};
  #model: Model = new Model(this, this.internals);

  /** @internal */
  readonly [FORM]: Form = this.#model;

  /**
   * Inside a native form, the name of the one entry that holds the JSON.
   * @attr
   */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    setAttribute(this, 'name', name ?? null);
  }

  /**
   * Disables every field inside.
   * @attr
   */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The fields as a new, plain object. Assign an object, its JSON text or its entries to load a record. */
  get value(): T {
    this.#model.tell('asked');
    return this.#model.read() as T;
  }
  set value(value: Patch<T> | Entries | string | null | undefined) {
    if (value !== undefined) this.#model.assign(value, toRecord(value, this, this.options));
  }

  /** What a reset returns to; `null` for the markup's own values. */
  get defaultValue(): Patch<T> | null {
    return toJson(this.#model.defaultValue) as Patch<T> | null;
  }
  set defaultValue(value: Patch<T> | string | null) {
    this.#model.setDefault(value == null ? undefined : toRecord(value, this, this.options));
  }

  /** Adapters, types, filters and hooks. These win over attributes. */
  get options(): Options {
    return this.#options;
  }
  set options(options: Options) {
    this.#options = options ?? {};
    this.#model.schedule('structure');
  }

  /** Whether the value differs from the last load or save, or a file was chosen since. */
  get dirty(): boolean {
    return this.#model.life.isDirty(this.#model.review());
  }

  /** What differs from the last load or save, as a nested object with arrays whole. */
  get changes(): Patch<T> {
    return clone(diff(this.#model.review(), [this.#model.life.pristine])) as Patch<T>;
  }

  /** The named fields, in tree order. */
  get elements(): HTMLElement[] {
    const { slots, groups } = this.#model.plan();
    return [...slots.flatMap((slot) => slot.all), ...groups.flatMap((group) => group.host ?? [])]
      .map((field) => field.element)
      .sort((a, b) => (a.compareDocumentPosition(b) & 4 ? -1 : 1));
  }

  /** Returns the value, and fires `serialized` with it. */
  serialize(): T {
    return this.#model.announce('call') as T;
  }

  /** Fills only the fields that `value` names. With `notify`, those fire `input` and `change`. */
  patch(value: Patch<T> | Entries | string, { notify = false }: { notify?: boolean } = {}): void {
    this.#model.patch(toRecord(value, this, this.options), notify);
  }

  /** Takes the current value as saved. */
  markPristine(): void {
    this.#model.markPristine();
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    this.#model.connect();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    this.#model.disconnect();
    super.disconnectedCallback();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    attributeSet(this, name);
    this.#model.tell('configured', name);
    if (name !== 'value') return this.#model.schedule('structure');
    try {
      this.defaultValue = text || null;
    } catch (error) {
      report(this, 'bad-option', `ignores its value attribute. ${causeOf(error)}`);
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.#model.population.started;
    return done;
  }
}

// Adds the features' members, and types the events by `T`.
export interface SmartForm<T extends object = JsonObject> extends FeatureMembers {
  addEventListener<K extends keyof FormEventMap>(
    type: K,
    listener: (this: SmartForm<T>, event: FormEventMap<T>[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener<K extends keyof HTMLElementEventMap>(
    type: K,
    listener: (this: SmartForm<T>, event: HTMLElementEventMap[K]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
}

declare global {
  interface HTMLElementTagNameMap {
    'smart-form': SmartForm;
  }
  interface GlobalEventHandlersEventMap extends FormEventMap {}
}
