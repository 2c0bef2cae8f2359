import { css, html, type CSSResult, type PropertyDeclarations, type TemplateResult } from 'lit';
import { AssociatedElement } from '../control/index.js';
import { ATTRIBUTES, toRecord, writeStorable, type Options } from '../core/index.js';
import { causeOf, report } from '../fields/index.js';
import { diff, isObject, parseName, toJson, type JsonObject } from '../paths/index.js';
import type { HeadersSource } from '../sending/index.js';
import type { StandardSchema } from '../validation/index.js';
import type { FormEventMap } from './events.js';
import { FACE, type FormFace } from './face.js';
import { Model } from './model.js';

/** Any part of a record, to any depth. Arrays come whole. */
export type Patch<T> = T extends readonly unknown[]
  ? T
  : T extends object
    ? { [K in keyof T]?: Patch<T[K]> | null }
    : T;

/**
 * Turns the fields inside it into one nested object, and fills them from one.
 *
 * @tag smart-form
 * @slot - The fields.
 * @fires {SerializedEvent} serialized - The value changed. `detail` is the value, and `reason` says why.
 * @fires {PopulatedEvent} populated - The fields were filled by `value` or `patch()`.
 * @fires {SubmitEvent} submit - The form is valid and about to be sent. Cancelable.
 * @fires {SubmittedEvent} submitted - The server accepted it.
 * @fires {SubmitErrorEvent} submit-error - The request failed, or its status was not 2xx.
 * @fires {Event} reset - The form is about to be reset. Cancelable.
 * @fires {ProblemEvent} problem - Something could not be done.
 * @attr value - The default value, as JSON.
 * @attr {'auto' | 'brackets'} notation - With `brackets`, a dot in a name is literal.
 * @attr {'auto' | 'array' | 'object'} int-keys - What integer keys make.
 * @attr {'auto' | 'boolean'} checkboxes - With `boolean`, every lone checkbox is `true` or `false`.
 * @attr {'keep' | 'null' | 'omit'} empty - What blank fields give.
 * @attr {boolean} include-disabled - Keeps disabled fields in the value.
 * @attr {boolean} keep-unknown - Keeps the keys of a record that have no field.
 * @csspart errors - The messages that have no other place.
 * @cssstate dirty - The value differs from the last load or save.
 * @cssstate invalid - Something is invalid.
 * @cssstate submitting - A request is under way.
 */
export class SmartForm<T extends object = JsonObject> extends AssociatedElement {
  static override styles: CSSResult = css`
    :host(:not([hidden])) {
      display: block;
    }
    div:empty {
      display: contents;
    }
  `;

  static override properties: PropertyDeclarations = {
    action: {},
    method: {},
    enctype: {},
    timeout: { type: Number },
    novalidate: { type: Boolean },
  };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'value', ...Object.values(ATTRIBUTES)];
  }

  /** Where a submit sends the value, by `fetch`. */
  declare action: string;
  /** Default: `POST`. */
  declare method: string;
  /** JSON, unless this names urlencoded or multipart. */
  declare enctype: string;
  /** Milliseconds to wait for a reply: 30,000 by default, and no limit with files. */
  declare timeout: number | undefined;
  /** Submits without validating. */
  declare novalidate: boolean;
  /** Headers for each request, or a function that returns them. */
  declare headers: HeadersSource | undefined;

  #options: Options = {};
  #schema: StandardSchema | undefined;
  #model = new Model(this, {
    internals: this.internals,
    setState: this.setState.bind(this),
    toState: this.toState.bind(this),
  });

  /** @internal */
  readonly [FACE]: FormFace = this.#model.face;

  constructor() {
    super();
    this.action = this.enctype = '';
    this.method = 'POST';
    this.novalidate = false;
  }

  /** The fields as a new, plain object. Assign an object, or its JSON text, to load a record. */
  get value(): T {
    return this.#model.read() as T;
  }
  set value(value: Patch<T> | string | null | undefined) {
    if (value === undefined) return;
    const record = toRecord(value, this);
    if (!this.#model.changes.isStaleEcho(value, record)) this.#model.load(record);
  }

  /** What a reset returns to; `null` for the markup's own values. */
  get defaultValue(): Patch<T> | null {
    return toJson(this.#model.defaultValue) as Patch<T> | null;
  }
  set defaultValue(value: Patch<T> | string | null) {
    this.#model.setDefault(value == null ? undefined : toRecord(value, this));
  }

  /** Adapters, types, filters and hooks. These win over attributes. */
  get options(): Options {
    return this.#options;
  }
  set options(options: Options) {
    this.#options = options ?? {};
    this.#model.changes.schedule('structure');
  }

  /** Any Standard Schema, synchronous or not. */
  get schema(): StandardSchema | undefined {
    return this.#schema;
  }
  set schema(schema: StandardSchema | undefined) {
    this.#schema = schema ?? undefined;
    this.#model.refresh();
  }

  /** Whether the value differs from the last load or save, or a file was chosen since. */
  get dirty(): boolean {
    return this.#model.records.life.isDirty(this.#model.read());
  }

  /** What differs from the last load or save, as a nested object with arrays whole. */
  get changes(): Patch<T> {
    return diff(this.#model.read(), [this.#model.records.life.pristine]) as Patch<T>;
  }

  /** The named fields, in tree order. */
  get elements(): HTMLElement[] {
    return this.#model.elements();
  }

  override get validity(): ValidityState {
    const first = this.#model.refresh()[0];
    return (first?.native && first.elements[0]!.validity) || this.internals.validity;
  }

  override get validationMessage(): string {
    return this.#model.refresh()[0]?.message ?? '';
  }

  /** Returns the value, and fires `serialized` with it. */
  serialize(): T {
    return this.#model.changes.announce('call') as T;
  }

  /** Fills only the fields that `value` names. With `notify`, those fire `input` and `change`. */
  patch(value: Patch<T> | string, { notify = false }: { notify?: boolean } = {}): void {
    this.#model.patch(toRecord(value, this), notify);
  }

  /** Takes the current value as saved. */
  markPristine(): void {
    this.#model.markPristine();
  }

  reset(): void {
    this.#model.resetting.request();
  }

  requestSubmit(submitter?: HTMLElement | null): void {
    this.#model.read();
    this.#model.submission.request(submitter);
  }

  /** Whether the form is valid, as far as is known: an asynchronous schema may still be working. */
  override checkValidity(): boolean {
    this.#model.refresh();
    return this.#model.validation.check();
  }

  /** Like `checkValidity()`, and shows the messages and focuses the first invalid field. */
  override reportValidity(): boolean {
    this.#model.refresh();
    return this.#model.validation.report();
  }

  /** Puts messages on fields, by path, in place of those given before. */
  setErrors(errors: Record<string, string | string[] | null | undefined> | null): void {
    const { notation } = this.#model.records.plan().settings;
    const messages = Object.entries(errors ?? {}).flatMap(([name, texts]) =>
      [texts]
        .flat()
        .filter(Boolean)
        .map((text) => ({
          path: parseName(name, notation).filter(Boolean),
          message: String(text),
        })),
    );
    this.#model.validation.give(messages);
    this.#model.refresh();
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    if (name === 'disabled') this.#model.owners.update(this.#model.records.plan());
    if (name !== 'value') return this.#model.changes.schedule('structure');
    try {
      this.defaultValue = text || null;
    } catch (error) {
      report(this, 'bad-option', `ignores its value attribute. ${causeOf(error)}`);
    }
  }

  /** @internal */
  formAssociatedCallback(): void {
    this.#model.submission.ownerChanged();
    this.#model.changes.schedule('look');
  }

  /** @internal */
  formDisabledCallback(): void {
    this.#model.changes.schedule('structure');
  }

  /** @internal */
  formResetCallback(): void {
    this.#model.resetting.ownerReset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    const value = this.fromState(state);
    if (!isObject(value)) return;
    writeStorable(this, value);
    this[FACE].edited();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const done = await super.getUpdateComplete();
    await this.#model.records.started;
    return done;
  }

  protected override render(): TemplateResult {
    const lines = this.#model.validation.messages.summary.map((line) => html`<p>${line}</p>`);
    return html`<slot></slot>
      <div part=${lines.length ? 'errors' : ''} role="alert">${lines}</div>`;
  }
}

// Types the events by `T`.
export interface SmartForm<T extends object = JsonObject> {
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
