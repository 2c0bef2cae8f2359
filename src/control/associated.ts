import { LitElement } from 'lit';

/** JSON's value, or the text itself if it is no JSON. */
export function parseLeniently(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** An element that belongs to a form: what `FormControl`, the form and the repeat have in common. */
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
    // A property that was set before the upgrade hides our accessor. The value goes last.
    const prototype = Object.getPrototypeOf(this) as object;
    const early = Object.entries(this).filter(([key]) => key in prototype);
    early.sort(([a], [b]) => +(a === 'value') - +(b === 'value'));
    for (const [key] of early) Reflect.deleteProperty(this, key);
    for (const [key, value] of early) {
      try {
        Reflect.set(this, key, value);
      } catch (error) {
        reportError(error);
      }
    }
    super.connectedCallback();
  }

  /** Wraps a value for the browser to hand back after a trip through history. */
  protected toState(value: unknown): string {
    return JSON.stringify({ stateOf: this.name, value });
  }

  /** Unwraps a state, unless it is another control's, as it can be in Firefox after an upgrade. */
  protected fromState(state: unknown): unknown {
    if (!state || typeof state !== 'string') return;
    const parsed = parseLeniently(state) as { stateOf?: string; value?: unknown } | null;
    return parsed?.stateOf === undefined
      ? parsed
      : parsed.stateOf === this.name
        ? parsed.value
        : undefined;
  }

  /** Brings the form value and validity up to date. */
  protected syncForm(): void {}

  /** Switches a custom state, for `:state()`. */
  protected setState(state: string, on: boolean): void {
    if (on) this.internals.states.add(state);
    else this.internals.states.delete(state);
  }
}
