import { LitElement } from 'lit';
import { adoptEarlyProperties, switchState, unwrapState, wrapState } from '../dom/index.js';

/** An element that belongs to a form: what `FormControl` and the repeat have in common. */
export class AssociatedElement extends LitElement {
  static readonly formAssociated = true;

  protected readonly internals: ElementInternals = this.attachInternals();

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'name', 'disabled'];
  }

  // These two write their attributes at once, since the browser reads them from there.

  /** @attr */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    if (name == null) this.removeAttribute('name');
    else this.setAttribute('name', name);
  }

  /** @attr */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }
  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', !!disabled);
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  get validity(): ValidityState {
    this.syncForm();
    return this.internals.validity;
  }

  get validationMessage(): string {
    this.syncForm();
    return this.internals.validationMessage;
  }

  checkValidity(): boolean {
    this.syncForm();
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    this.syncForm();
    return this.internals.reportValidity();
  }

  override connectedCallback(): void {
    adoptEarlyProperties(this);
    super.connectedCallback();
  }

  protected toState(value: unknown): string {
    return wrapState(this.name, value);
  }

  protected fromState(state: unknown): unknown {
    return unwrapState(this.name, state);
  }

  /** Brings the form value and validity up to date. */
  protected syncForm(): void {}

  /** Switches a custom state, for `:state()`. */
  protected setState(state: string, on: boolean): void {
    switchState(this.internals, state, on);
  }
}
