import {
  css,
  html,
  nothing,
  type CSSResultGroup,
  type PropertyDeclaration,
  type TemplateResult,
} from 'lit';
import { controlStyles } from '../control/index.js';
import { afterFrame, fillIn, isSteady, labelOf, setAttribute } from '../dom/index.js';
import { report, reportOnce } from '../fields/index.js';
import { adoptInput, watchChildren } from './adopt.js';
import { NumberAttributes } from './attributes.js';
import { breachOf, stepped } from './bounds.js';
import { sharedConfig, type Config } from './config.js';
import { toDecimal, toText } from './decimal.js';
import type { Draft } from './draft.js';
import { toIndex, toOffset } from './edit.js';
import { Editor } from './editor.js';
import { format, fromPlain, layOut, settle, toPlain, type Plain, type View } from './format.js';
import { defaultMessages, formMessage, type NumberMessages } from './messages.js';
import { RESULT } from './result.js';

const EVENTS = ['keydown', 'beforeinput', 'input', 'paste', 'compositionstart', 'compositionend'];

const SETTINGS = Object.keys(NumberAttributes.properties);

const atEnd = (plain: Plain): Draft => ({
  ...plain,
  start: plain.body.length,
  end: plain.body.length,
});

function inheritedLanguage(element: Element | undefined): string | undefined {
  if (!element) return;
  return (
    element.closest('[lang]')?.getAttribute('lang') ??
    inheritedLanguage((element.getRootNode() as ShadowRoot).host)
  );
}

/**
 * A numeric field that formats as you type, and keeps every digit.
 *
 * @tag smart-number
 * @slot - An `<input>` that a server rendered. The number takes its name, value and constraints.
 * @fires {ProblemEvent} problem - A setting, a value or pasted text could not be used.
 * @attr value - The default value, as a plain decimal.
 * @csspart input - The text box.
 * @csspart text - The number, in `display` mode.
 * @csspart message - Says why a key or a paste was refused.
 */
export class SmartNumber extends NumberAttributes {
  static override styles: CSSResultGroup = [
    controlStyles,
    css`
      input {
        width: 100%;
        text-align: inherit;
      }
      small {
        display: block;
        contain: inline-size;
      }
    `,
  ];

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'lang', 'sum', 'product'];
  }

  #resolved: Config | undefined;
  #settled: { source: string; config: Config; value: string } | undefined;
  #reported: string[] = [];
  #focused = false;
  /** The value before the edit under way. */
  #committed: string | undefined;
  #isInitial = true;
  #refusal = '';
  /** How long the number was when a key was refused. */
  #refusedAt = 0;
  #input: HTMLInputElement | undefined;
  /** The text of a server's input that could not be adopted. */
  #unadopted: string | undefined;
  /** What the form worked out for `sum` or `product`. It stands before any other value. */
  #result: string | undefined;

  #editor = new Editor({
    config: () => this.#config,
    resting: () => this.#resting(),
    editable: () => !this.readonly,
    edited: (draft) => this.#onEdit(draft),
    entered: () => this.#finish(),
    stepped: (up) => {
      const value = settle(stepped(this.value, this.#config, up), this.#config);
      this.#editor.replace(this.#input!, atEnd(toPlain(value, this.#config)));
      this.#finish();
    },
    refused: (reason, text, pasted) => {
      this.#refusal = this.#message(reason, text.trim().slice(0, 40));
      this.#refusedAt = pasted ? Infinity : (this.#editor.draft?.body.length ?? 0);
      this.requestUpdate();
      if (pasted) report(this, 'refused-text', `kept its value: ${this.#refusal}`);
    },
  });

  constructor() {
    super();
    this.defaultValue = '';
  }

  /** Makes a form serialize the value as a number. */
  get type(): 'number' {
    return 'number';
  }

  /** An exact decimal string, or `''` when blank. Numbers can be assigned too. */
  override get value(): string {
    const [source, config] = [this.#result ?? `${super.value ?? ''}`, this.#config];
    if (this.#settled?.source !== source || this.#settled.config !== config) {
      this.#settled = { source, config, value: settle(source, config) };
    }
    return this.#settled.value;
  }
  override set value(value: string | number | bigint | null | undefined) {
    const text = this.#check(value);
    // `commit`, or a binding that hands the value back, must not disturb the typing.
    if (settle(text, this.#config) !== this.value) this.#restart(false);
    super.value = text;
  }

  /**
   * The paths of the fields to add up. A minus before one subtracts it.
   * @attr
   */
  get sum(): string {
    return this.getAttribute('sum') ?? '';
  }
  set sum(paths: string) {
    setAttribute(this, 'sum', paths || null);
  }

  /**
   * The paths of the fields to multiply.
   * @attr
   */
  get product(): string {
    return this.getAttribute('product') ?? '';
  }
  set product(paths: string) {
    setAttribute(this, 'product', paths || null);
  }

  /** @internal */
  [RESULT](text: string): void {
    if (text === this.#result) return;
    this.#result = text;
    this.requestUpdate();
  }

  /** The value as a double; `NaN` when blank, as on a native input. */
  get valueAsNumber(): number {
    return parseFloat(this.value);
  }
  set valueAsNumber(value: number) {
    this.value = Number.isNaN(value) ? '' : value;
  }

  /** The text that is shown. */
  get formatted(): string {
    return this.#focused || this.#editor.draft || this.#showsInitial
      ? this.#editor.view.text
      : format(this.value, this.#config);
  }

  override validate(): string {
    const breach = breachOf(this.value, this.#config);
    return breach ? this.#message(breach) : '';
  }

  override connectedCallback(): void {
    this.#resolved = undefined;
    super.connectedCallback();
    this.#adopt();
    if (!this.name || this.ownerDocument.readyState === 'loading') watchChildren(this, this.#adopt);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    // A repeat renames every row after one that goes. Only a subclass could be showing the name.
    if (name === 'name' && this.hasUpdated && isSteady(this)) return this.syncForm();
    if (name === 'lang') this.#resolved = undefined;
    if (this.#result !== undefined && !this.#hasFormula) this.#result = undefined;
    super.attributeChangedCallback(name, old, text);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    if (name && name !== 'value' && #resolved in this) {
      this.#resolved = undefined;
      // What was typed would mean another number in a field that is no longer a percentage.
      if (name === 'percent') this.#editor.clear();
    }
    super.requestUpdate(name, old, options);
  }

  /** @internal */
  override formResetCallback(): void {
    this.#restart(true);
    super.formResetCallback();
  }

  protected override parseAttribute(text: string | null): string {
    return this.#check(text);
  }

  protected override validityFlag(): keyof ValidityStateFlags {
    return breachOf(this.value, this.#config) ?? 'customError';
  }

  protected override render(): TemplateResult {
    if (this.#unadopted) return html`<slot></slot>`;
    if (this.display || this.#hasFormula) return html`<bdi part="text">${this.formatted}</bdi>`;
    const { min } = this.#config;
    // The decimal pad of iOS has no minus.
    const mode = min && min.units >= 0n ? 'decimal' : 'text';
    return html`<input
        part="input"
        dir="auto"
        autocomplete="off"
        spellcheck="false"
        inputmode=${mode}
        placeholder=${this.placeholder ?? nothing}
        aria-label=${this.labelText || nothing}
        aria-description=${this.descriptionText || nothing}
        aria-invalid=${this.showsInvalid}
        aria-required=${this.required}
        ?disabled=${this.isDisabled}
        ?readonly=${this.readonly}
        @focus=${this.#onFocus}
        @blur=${this.#onBlur}
      />${this.#refusal ? html`<small part="message" role="alert">${this.#refusal}</small>` : nothing}`;
  }

  protected override updated(): void {
    const input = this.renderRoot.querySelector('input') ?? undefined;
    if (input !== this.#input)
      for (const type of EVENTS) input?.addEventListener(type, this.#editor);
    this.#input = input;
    this.#showText();
    const [reported, { errors }] = [this.#reported, this.#config];
    this.#reported = errors;
    for (const error of errors) if (!reported.includes(error)) report(this, 'bad-option', error);
    if (this.#awaitsResult) void this.#reportIdle();
  }

  get #config(): Config {
    return (this.#resolved ??= sharedConfig(this, SETTINGS, inheritedLanguage(this)));
  }

  get #showsInitial(): boolean {
    return (
      !!this.keepInitial &&
      this.#isInitial &&
      !this.#hasFormula &&
      /^-?[\d.]+$/.test(super.value) &&
      !this.percent
    );
  }

  get #hasFormula(): boolean {
    return !!(this.sum || this.product);
  }

  get #awaitsResult(): boolean {
    return this.#result === undefined && this.#hasFormula && this.isConnected;
  }

  async #reportIdle(): Promise<void> {
    await afterFrame();
    const message =
      "computes nothing. It needs a <smart-form> around it and, with 'smart-form/lite', the import 'smart-form/totals'.";
    if (this.#awaitsResult) reportOnce(this, 'missing-feature', message);
  }

  #adopt = (): void => {
    const text = adoptInput(this);
    if (text && !this.#unadopted) {
      const message = `leaves its input as it is, since ${JSON.stringify(text.slice(0, 40))} is not a plain decimal such as 1234.5.`;
      void this.updateComplete.then(() => report(this, 'bad-value', message));
    }
    this.#unadopted = text;
    this.requestUpdate();
  };

  #resting(): [Draft, View] {
    const config = this.#config;
    if (this.#showsInitial) {
      const plain = toPlain(super.value, config);
      const bare = {
        digits: [...'0123456789'],
        decimal: '.',
        sizes: [0, 0],
        positive: ['', ''],
        negative: ['-', ''],
      } as const;
      return [atEnd(plain), layOut(plain, { ...config, ...bare })];
    }
    const plain = toPlain(this.value, config);
    return [atEnd(plain), layOut(plain, config, config.whenEmpty === 'sign')];
  }

  #check(value: unknown): string {
    if (value == null || (typeof value === 'string' && !value.trim())) return '';
    if (toDecimal(value)) return `${value as string}`.trim();
    const message = `is left blank, as ${JSON.stringify(value)?.slice(0, 40)} is not a number. Give a plain decimal such as 1234.5.`;
    // An attribute is read before the element is on the page, where no one could hear of it.
    if (this.isConnected && this.hasUpdated) report(this, 'bad-value', message);
    else void this.updateComplete.then(() => report(this, 'bad-value', message));
    return '';
  }

  #message(key: keyof NumberMessages, text = ''): string {
    const config = this.#config;
    const shared = formMessage(this, key);
    return fillIn(this.messages?.[key] ?? shared ?? defaultMessages[key], (word) => {
      if (word === 'label') return labelOf(this) || this.name;
      if (word === 'value') return format(this.value, config);
      if (!/^(text|min|max|step)$/.test(word)) return;
      const bound = config[word as 'min'];
      return bound ? layOut(toPlain(toText(bound, config.pad), config), config).text : text;
    });
  }

  #restart(initial: boolean): void {
    this.#editor.clear();
    this.#committed = undefined;
    this.#refusal = '';
    this.#isInitial = initial || (this.#isInitial && !this.hasUpdated);
  }

  #showText(): void {
    if (this.#input) this.#editor.display(this.#input, this.formatted);
  }

  #onEdit(draft: Draft): void {
    this.#committed ??= this.value;
    this.#isInitial = false;
    // Someone who types on past a refused key must still get to see that it was refused.
    if (draft.body.length <= this.#refusedAt) this.#refusal = '';
    const value = fromPlain(draft, this.#config);
    super.value = value;
    this.commit(value, { change: false });
    // Autofill edits a field that has no focus to lose.
    if (this.shadowRoot!.activeElement !== this.#input) this.#finish();
  }

  /** Ends the edit: rounds, pads, and fires `change`. */
  #finish(): void {
    const before = this.#committed;
    if (!this.#editor.draft) return;
    this.#editor.draft = this.#committed = undefined;
    super.value = this.value;
    this.#showText();
    if (before !== this.value) this.finishEdit();
  }

  #onFocus(): void {
    const input = this.#input!;
    const [start, end] = [input.selectionStart!, input.selectionEnd!];
    const { value } = input;
    this.#focused = true;
    this.#showText();
    if (input.value === value) return;
    // Brackets gave way to a minus; a selection of everything must remain one.
    const { view } = this.#editor;
    if (end - start === value.length) input.select();
    else
      input.setSelectionRange(
        toOffset(view, toIndex(view, start), this.#config),
        toOffset(view, toIndex(view, end), this.#config),
      );
  }

  #onBlur(): void {
    this.#focused = false;
    this.#finish();
    this.#showText();
  }
}
