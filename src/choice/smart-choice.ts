import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclarations,
  type TemplateResult,
} from 'lit';
import { controlStyles, FormControl } from '../control/index.js';
import { wordsFor } from '../dom/index.js';

const OTHER = 'Other…';

/**
 * A select whose last option, "Other…", opens a text box.
 *
 * @tag smart-choice
 * @slot - `<option>` and `<optgroup>` elements. They are copied into the list, not shown.
 * @csspart select - The list.
 * @csspart input - The text box.
 */
export class SmartChoice extends FormControl<string> {
  static override styles: CSSResultGroup = [
    controlStyles,
    css`
      div {
        display: flex;
        gap: 0.5em;
      }
      select,
      input {
        flex: auto;
      }
    `,
  ];

  static override properties: PropertyDeclarations = {
    otherLabel: { attribute: 'other-label' },
    placeholder: {},
  };

  /** The last option's text. */
  declare otherLabel: string;
  /** The text box's placeholder. */
  declare placeholder: string;

  /** Set while the box is open by the person's choice, whatever is typed in it. */
  #choseOther = false;

  /** What the list and the box were last set to show. */
  #shown = '';
  #observer: MutationObserver | undefined;

  constructor() {
    super();
    this.otherLabel = OTHER;
    this.placeholder = '';
  }

  /** The chosen option's value, or the text in the box. */
  override get value(): string {
    // As in a select, the options decide until a value is set.
    const options = this.#options;
    const preset =
      options.findLast((option) => option.defaultSelected) ??
      options.find((option) => !option.disabled && !option.closest('optgroup')?.disabled);
    return (super.value as string | null) ?? preset?.value ?? '';
  }
  override set value(value: string) {
    const text = value == null || typeof value === 'object' ? '' : `${value}`;
    if (text !== super.value) this.#choseOther = false;
    super.value = text;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer = new MutationObserver(() => this.requestUpdate());
    this.#observer.observe(this, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['value', 'label', 'selected', 'disabled', 'hidden'],
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
  }

  /** @internal */
  override formResetCallback(): void {
    this.#choseOther = false;
    super.formResetCallback();
  }

  protected override parseAttribute(text: string | null): string {
    return text as string;
  }

  protected override render(): TemplateResult {
    const label = this.labelText;
    const other =
      (this.otherLabel === OTHER && wordsFor(this, 'choice', 'other')) || this.otherLabel;
    const item = (element: Element): unknown =>
      element instanceof HTMLOptionElement
        ? html`<option ?disabled=${element.disabled} ?hidden=${element.hidden}>
            ${element.label}
          </option>`
        : element instanceof HTMLOptGroupElement
          ? html`<optgroup label=${element.label} ?disabled=${element.disabled}>
              ${[...element.children].map(item)}
            </optgroup>`
          : [...element.children].map(item);
    return html`<div>
      <select
        part="select"
        aria-label=${label || nothing}
        aria-description=${this.descriptionText || nothing}
        aria-invalid=${this.showsInvalid}
        aria-required=${this.required}
        aria-readonly=${this.readonly}
        ?disabled=${this.isDisabled}
        @change=${this.#onSelect}
      >
        ${[...this.children].map(item)}
        <option>${other}</option>
      </select>
      <input
        part="input"
        aria-label=${`${label} ${other}`.trim()}
        aria-description=${this.descriptionText || nothing}
        aria-invalid=${this.showsInvalid}
        placeholder=${this.placeholder || nothing}
        ?hidden=${!this.#isOpen}
        ?disabled=${this.isDisabled}
        ?readonly=${this.readonly}
        @input=${() => this.#commitText(this.#input.value, false)}
        @change=${() => this.finishEdit()}
        @keydown=${this.#onKey}
      />
    </div>`;
  }

  protected override updated(): void {
    const options = this.#options;
    const { value } = this;
    const open = this.#isOpen;
    // If nothing is new, the boxes may hold a choice that we have yet to hear of.
    const state = JSON.stringify([open, value, this.innerHTML]);
    if (state === this.#shown) return;
    this.#shown = state;
    this.#select.selectedIndex = open
      ? options.length
      : options.findIndex((option) => option.value === value);
    if (open && this.#input.value !== value) this.#input.value = value;
  }

  get #options(): HTMLOptionElement[] {
    return [...this.querySelectorAll('option')];
  }

  get #select(): HTMLSelectElement {
    return this.renderRoot.querySelector('select')!;
  }

  get #input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  get #isOpen(): boolean {
    const { value } = this;
    return this.#choseOther || (!!value && !this.#options.some((option) => option.value === value));
  }

  #commitText(text: string, change: boolean): void {
    this.commit(text, { change });
    this.#choseOther = true;
  }

  #onSelect(): void {
    this.#shown = '';
    if (this.readonly) return this.requestUpdate();
    const option = this.#options[this.#select.selectedIndex];

    if (option) {
      this.commit(option.value);
      this.#choseOther = false;
    } else {
      this.#commitText('', true);
      void this.updateComplete.then(() => this.#input.focus());
    }
  }

  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.isComposing) return;
    event.preventDefault();
    this.#select.focus();
  }
}
