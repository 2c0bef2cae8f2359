import {
  LitElement,
  type PropertyDeclaration,
  type PropertyDeclarations,
  type PropertyValues,
} from 'lit';
import {
  elementsOf,
  isSubmitKey,
  parseLeniently,
  requestSubmit,
  requiredMessage,
  submitImplicitly,
} from '../dom/index.js';
import { AssociatedElement } from './associated.js';
import { labelText, referencedText } from './labels.js';
import { joinSnapshots, leaveSnapshots } from './snapshots.js';

const FOCUSABLE = 'input:not([hidden]),select:not([hidden]),textarea,button,[tabindex="0"]';

/** The `type` with which a subclass declared `value`. */
const declaredTypes = new WeakMap<object, unknown>();

/** A subclass may change its value in place, which must not reach the default. */
const copy = <T>(value: T): T =>
  value && typeof value === 'object' ? (JSON.parse(JSON.stringify(value)) as T) : value;

/**
 * The base class for a new control. A subclass renders, and calls `commit` on a user's edit.
 *
 * @fires input - The user changed the value.
 * @fires change - The user finished a change.
 * @attr value - The default value: JSON, or else plain text.
 * @cssstate user-invalid - Invalid, after an edit or an attempt to submit.
 */
export class FormControl<T = unknown> extends AssociatedElement {
  static override shadowRootOptions: ShadowRootInit = {
    ...LitElement.shadowRootOptions,
    delegatesFocus: true,
  };

  static override properties: PropertyDeclarations = {
    required: { type: Boolean, reflect: true },
  };

  /** A subclass that declares `value` as a Lit property keeps our accessor. */
  protected static override finalize(): void {
    const { value, ...others } = Object.hasOwn(this, 'properties') ? this.properties : {};
    if (value) {
      declaredTypes.set(this, value.type);
      Object.defineProperty(this, 'properties', { value: others });
    }
    super.finalize();
  }

  static override get observedAttributes(): string[] {
    const aria = ['label', 'labelledby', 'describedby', 'invalid'].map((name) => `aria-${name}`);
    return [...super.observedAttributes, 'value', 'readonly', ...aria];
  }

  declare required: boolean;

  #value = null as T;
  #defaultValue = null as T;
  /** Until the value is set, it follows the default. */
  #ownValue = false;
  #interacted = false;
  #customMessage = '';
  /** A subclass's fields don't exist while constructors run, so `validate` must wait. */
  #constructed = false;
  /** In an upgrade, only the subclass can set the value before the first callback. */
  #upgrading = this.hasAttributes() || this.isConnected;
  /** What the page set before the upgrade, which a subclass's field would overwrite. */
  #early = Object.getOwnPropertyDescriptor(this, 'value');

  constructor() {
    super();
    Reflect.deleteProperty(this, 'value');
    this.required = false;
    this.addEventListener('invalid', () => this.#interact());
    this.addEventListener('focusin', () => this.requestUpdate());
    this.addEventListener('click', (event) => event.composedPath()[0] === this && this.focus());
  }

  get value(): T {
    return this.#value;
  }
  set value(value: T) {
    this.#ownValue = true;
    this.#assign(value);
  }

  /** What a reset returns to. */
  get defaultValue(): T {
    return this.#defaultValue;
  }
  set defaultValue(value: T) {
    this.#defaultValue = value;
    if (!this.#ownValue) this.#assign(copy(value));
  }

  /** @attr */
  get readonly(): boolean {
    return this.hasAttribute('readonly');
  }
  set readonly(readonly: boolean) {
    this.toggleAttribute('readonly', !!readonly);
  }

  /** Whether the control is disabled, by itself or by a fieldset. */
  protected get isDisabled(): boolean {
    return this.matches(':disabled');
  }

  /** The text of the control's label, for `aria-label` on what takes focus. */
  protected get labelText(): string {
    return labelText(this);
  }

  /** The text that describes the control, an error message included, for `aria-description`. */
  protected get descriptionText(): string {
    return referencedText(this, 'aria-describedby');
  }

  /** Whether to present the control as invalid, for `aria-invalid`. */
  protected get showsInvalid(): boolean {
    return this.internals.states.has('user-invalid') || this.ariaInvalid === 'true';
  }

  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.requestUpdate();
  }

  /** Takes a user's edit. With `change: false` the edit is still under way, as while typing. */
  protected commit(value: T, { change = true } = {}): void {
    if (this.isDisabled || this.readonly) return;
    this.#interacted ||= change;
    this.value = value;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    if (change) this.finishEdit();
  }

  /** Ends an edit that was committed with `change: false`. */
  protected finishEdit(): void {
    this.#interact();
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  /** Says what is wrong with the value, or `''`. */
  validate(): string {
    return '';
  }

  /** The `ValidityState` flag for the message of `validate`. */
  protected validityFlag(): keyof ValidityStateFlags {
    return 'customError';
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    this.#adoptDefault();
    super.attributeChangedCallback(name, old, text);
    if (name === 'value') this.defaultValue = this.parseAttribute(text);
    else this.requestUpdate();
  }

  /** Reads the `value` attribute: as text if the default is a string, and otherwise as JSON. */
  protected parseAttribute(text: string | null): T {
    const declared = declaredTypes.get(this.constructor);
    const isText = declared ? declared === String : typeof this.#defaultValue === 'string';
    return (isText ? (text ?? '') : parseLeniently(text ?? 'null')) as T;
  }

  override connectedCallback(): void {
    this.#adoptDefault();
    super.connectedCallback();
    const state = joinSnapshots(this, () => this.toState(this.value));
    if (state) this.formStateRestoreCallback(state, 'restore');
    this.syncForm();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    leaveSnapshots(this);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // The first call comes from Lit's constructor, before private fields exist.
    if (#constructed in this && this.#constructed) this.syncForm();
  }

  formAssociatedCallback(): void {
    this.syncForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  formResetCallback(): void {
    this.#ownValue = this.#interacted = false;
    this.#assign(copy(this.#defaultValue));
  }

  formStateRestoreCallback(state: string, mode: string): void {
    const value = mode === 'restore' ? this.fromState(state) : state;
    if (value !== undefined) this.value = value as T;
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    // The page hears `commit`, and must not hear an inner input's event as a second edit.
    if (root === this.shadowRoot)
      root.addEventListener('input', (event) => event.stopPropagation());
    root.addEventListener('keypress', (event) => {
      const { form } = this;
      if (!form || event.defaultPrevented || !isSubmitKey(event as KeyboardEvent)) return;
      event.preventDefault();
      submitImplicitly(elementsOf(form), () => requestSubmit(form));
    });
    return root;
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    // The browser's message points at what was rendered.
    if (!this.internals.validity.valid) this.syncForm();
  }

  protected override syncForm(): void {
    this.#constructed = true;
    const value: unknown = this.value;
    const text = value == null || typeof value === 'string' ? value : JSON.stringify(value);
    this.internals.setFormValue(text ?? null, this.toState(value));

    const missing =
      this.required && (!text || value === false || (Array.isArray(value) && !value.length));
    const custom = this.#customMessage;
    const message = custom || (missing ? requiredMessage() : this.validate());
    if (message) {
      const flag = custom ? 'customError' : missing ? 'valueMissing' : this.validityFlag();
      const anchor = this.shadowRoot?.querySelector<HTMLElement>(FOCUSABLE) ?? undefined;
      this.internals.setValidity({ [flag]: true }, message, anchor);
    } else this.internals.setValidity({});
    this.setState('user-invalid', !!message && this.#interacted && this.willValidate);
  }

  /** Takes a subclass's `value = 0`, as a field or in its constructor, for the default. */
  #adoptDefault(): void {
    const field = Object.getOwnPropertyDescriptor(this, 'value');
    Reflect.deleteProperty(this, 'value');
    const setByConstructor = this.#upgrading && this.#ownValue;
    if (setByConstructor) this.#ownValue = false;
    if (field || setByConstructor) this.defaultValue = field ? (field.value as T) : this.#value;
    this.#upgrading = false;
    if (this.#early) this.value = this.#early.value as T;
    this.#early = undefined;
  }

  #assign(value: T): void {
    const old = this.#value;
    this.#value = value;
    this.requestUpdate('value', old, { hasChanged: () => true });
  }

  #interact(): void {
    this.#interacted = true;
    this.requestUpdate();
  }
}
