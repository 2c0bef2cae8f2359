import {
  css,
  html,
  type CSSResult,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { AssociatedElement } from '../control/index.js';
import { fillIn, labelOf, Listeners, Lockout } from '../dom/index.js';
import { quietly, report, ROWS, type Receipt, type RowHost } from '../fields/index.js';
import { own, type Json } from '../paths/index.js';
import { act, afterRemoval, type Done, type Parts } from './actions.js';
import { arrange } from './arrange.js';
import { RowButtons } from './buttons.js';
import { mirror } from './mirror.js';
import { Removal } from './removal.js';
import { Rows } from './rows.js';
import { sentenceOf, SENTENCES, type Sentence } from './sentences.js';
import { RowValues } from './value.js';

const DEFAULT_MAX = 10_000;

/**
 * Repeats a `<template>` once for each item of an array.
 *
 * @tag smart-repeat
 * @slot - The template, any rows that the server rendered, and buttons with `data-repeat`.
 * @fires input - A button added, removed or moved a row.
 * @fires change - The same.
 * @csspart status - The visually hidden line that announces each action.
 */
export class SmartRepeat<Row = Json> extends AssociatedElement {
  static override styles: CSSResult = css`
    :host(:not([hidden])) {
      display: block;
    }
    span {
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
  `;

  static override properties: PropertyDeclarations = {
    key: {},
    destroy: {},
    min: { type: Number },
    max: { type: Number },
    addedLabel: { attribute: 'added-label' },
    removedLabel: { attribute: 'removed-label' },
    movedLabel: { attribute: 'moved-label' },
    countLabel: { attribute: 'count-label' },
  };

  /** The field by which a merge knows a row. */
  declare key: string;
  /** The field that tells the server to delete a row, as `_destroy`. Such a row is hidden until it has. */
  declare destroy: string;
  /** The fewest rows. Blank ones are added to reach it. */
  declare min: number;
  /** The most rows. */
  declare max: number;
  /** Announces an added row; `{row}` and `{count}` are filled in. */
  declare addedLabel: string;
  /** Announces a removed row. */
  declare removedLabel: string;
  /** Announces a moved row. */
  declare movedLabel: string;
  /** The message for too few or too many rows, with `{min}` and `{max}`. */
  declare countLabel: string;

  #rows: Rows = new Rows(
    this,
    () => this.#values.settings(),
    () => this.#rowsChanged(),
  );
  #values = new RowValues(this, () => this.#current());
  #removal = new Removal(this, this.#rows);
  #buttons = new RowButtons(this);
  #listeners = new Listeners();
  #lockout = new Lockout();
  /** The rows of the markup, to which a reset returns. */
  #initial: Element[] | undefined;
  #announcement = '';

  /** @internal */
  readonly [ROWS]: RowHost = {
    rows: () => this.#current(),
    resize: (count) => this.#resize(count),
    arrange: (rows) => arrange(this.#rows, rows.slice(0, this.#max + this.#removal.count)),
    localName: this.#rows.names.localName,
    filled: () => this.#filled(),
    sending: (rows, items) => this.#sending(rows, items),
    mirror: (root) => mirror(root, this.localName, { ...this.#values.settings(), adapters: [] }),
  };

  constructor() {
    super();
    this.key = 'id';
    this.destroy = '';
    this.min = 0;
    this.max = DEFAULT_MAX;
    Object.assign(this, SENTENCES);
  }

  /** One item for each row. Assigning makes and removes rows, and reuses those that stay. */
  get value(): Row[] {
    return this.#values.read() as Row[];
  }
  set value(value: Row[] | null) {
    this.#values.load(value ?? []);
  }

  /** The row elements, one for each item of `value`. */
  get rows(): HTMLElement[] {
    return [...this.#current()] as HTMLElement[];
  }

  /** Appends a row, filled from `value`, and returns it. At `max` it adds none. */
  add(value?: Partial<Row>): HTMLElement | undefined {
    this.#values.check(value);
    const { length } = this.#current();
    if (this.#live().length >= this.#max) {
      report(
        this,
        'too-many-rows',
        `already has its ${this.#max} rows. Raise \`max\` to add more.`,
      );
      return;
    }
    const [row] = this.#rows.insert(length, 1);
    this.#current();
    if (row && value !== undefined) this.#values.fillRow(row, value);
    this.#reordered();
    return row as HTMLElement | undefined;
  }

  /** Removes a row, unless that would leave fewer than `min`. */
  removeAt(index: number): void {
    const row = this.#at(index);
    if (this.#live().length > this.#min) this.#removal.remove(row);
    else report(this, 'too-few-rows', `must keep ${this.#min} rows. Lower \`min\` to remove more.`);
    this.#rows.review();
  }

  /** Moves a row so that it ends at index `to`. */
  move(from: number, to: number): void {
    const [row, target] = [this.#at(from), this.#at(to)];
    if (from - to < 0) target.after(row);
    else if (row !== target) target.before(row);
    this.#reordered();
  }

  override connectedCallback(): void {
    this.#rows.observe();
    super.connectedCallback();
    this.#listeners.add(this, ['click'], this.#onClick, false);
    this.#listeners.add(this, ['input'], this.#onInput);
    this.#listeners.add(this, ['input', 'change'], () => this.#saveState(), false);
    this.#listeners.add(this.ownerDocument, ['readystatechange'], () => {
      this.#rows.review();
      this.#current();
    });
    this.#current();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#rows.disconnect();
    this.#listeners.clear();
    this.#buttons.clear();
    this.#lockout.update(this, false);
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    super.attributeChangedCallback(name, old, text);
    this.#rows.invalidate();
    if (this.#initial) this.#current();
  }

  /** @internal */
  formResetCallback(): void {
    const initial = new Set(this.#initial);
    for (const row of this.#current()) if (!initial.has(row)) row.remove();
    [...initial].forEach((row, i) => {
      const there = this.#current()[i];
      if (there !== row) this.#rows.place(row, there ?? null);
    });
    this.#values.reset();
    this.#filled();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    const rows = this.fromState(state);
    if (Array.isArray(rows)) this.#values.load(rows, true);
  }

  protected override syncForm(): void {
    this.#current();
  }

  protected override willUpdate(changed: PropertyValues): void {
    // The words may have changed.
    if (!this.internals.validity.valid) this.#judgeCount();
    if (!changed.has('min') && !changed.has('max') && !changed.has('destroy')) return;
    const { length } = this.#current();
    if (this.#initial && length < this.#min) this.#resize(length);
    this.#rowsChanged();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot><span part="status" role="status">${this.#announcement}</span>`;
  }

  get #max(): number {
    return this.max !== null && this.max >= 0 ? this.max : DEFAULT_MAX;
  }

  get #min(): number {
    return Math.min(this.min || 0, this.#max);
  }

  #current(): Element[] {
    const rows = this.#rows.current();
    // While the parser is at work, more rows may be on their way.
    if (this.#initial || !this.#rows.template || this.ownerDocument.readyState === 'loading')
      return rows;
    this.#initial = rows;
    if (rows.length < this.#min) this.#resize(rows.length);
    this.#initial = this.#rows.current();
    quietly(() => this.#values.remember());
    return this.#initial;
  }

  #live(): Element[] {
    this.#current();
    return this.#removal.live;
  }

  get #parts(): Parts {
    return { rows: this.#rows, buttons: this.#buttons, live: this.#live() };
  }

  #at(index: number): Element {
    const rows = this.#current();
    const row = rows[index];
    if (!row) throw new RangeError(`"${this.name}" has no row ${index}; it has ${rows.length}.`);
    return row;
  }

  #resize(wanted: number): void {
    const rows = this.#current();
    const count = Math.max(this.#min, Math.min(wanted, this.#max + this.#removal.count));
    for (const row of rows.slice(count)) row.remove();
    if (count > rows.length) this.#rows.insert(rows.length, count - rows.length);
  }

  #reordered(): void {
    const live = this.#live();
    this.#rows.formset?.order(live);
  }

  /** A value may have marked rows, or given them their keys. */
  #filled(): void {
    if (!this.destroy && !this.#rows.formset) return;
    this.#removal.follow();
    this.#rows.review();
  }

  #sending(rows: Element[], items: unknown[]): Receipt {
    const { doomed, settle } = this.#removal.sending(rows, items);
    const stored = this.#rows.formset?.sending(rows);
    return {
      doomed,
      settle: (isAccepted) => {
        settle(isAccepted);
        if (!isAccepted) return;
        stored?.();
        // No reset brings back what the server has deleted.
        this.#initial &&= this.#initial.filter((row) => !doomed.includes(row));
        this.#filled();
      },
    };
  }

  #fill(key: Sentence, row = 0): string {
    const words = {
      row: row + 1,
      count: this.#removal.live.length,
      min: this.#min,
      max: this.#max,
    };
    return fillIn(sentenceOf(this, key), (name) =>
      name === 'label' ? labelOf(this) || this.name : own(words, name),
    );
  }

  #judgeCount(): void {
    const rows = this.#removal.live;
    const flags = {
      rangeUnderflow: rows.length < this.#min,
      rangeOverflow: rows.length > this.#max,
    };
    this.internals.setValidity(flags, this.#fill('countLabel'));
  }

  #rowsChanged(): void {
    this.#removal.update();
    this.#judgeCount();
    const rows = this.#removal.live;
    if (!this.isConnected) return;
    if (rows.length < this.#max && this.#rows.template)
      queueMicrotask(() => this.#removal.live.length < this.#max && this.#values.showSurplus());
    this.#buttons.update(rows, this.#min, this.#max);
    this.#lockout.update(this, this.disabled);
  }

  /** Going back in history rebuilds the markup's rows only; this state brings back the others. */
  #saveState(): void {
    if (this.#values.isAlone)
      this.internals.setFormValue(null, this.toState(this.#values.read(true)));
  }

  #announce({ label, index }: Done): void {
    this.#announcement = this.#fill(label, index);
    this.requestUpdate();
  }

  #onInput = ({ target }: Event): void => {
    if (!this.destroy && !this.#rows.formset) return;
    const parts = this.#parts;
    const index = parts.live.findIndex((row) => row.contains(target as Node));
    const row = parts.live[index];
    if (row && this.#rows.formset?.needsOrder(row, target)) this.#reordered();
    if (!row || !this.#removal.isMark(row, target)) return;
    this.#rows.review();
    if (this.#live()[index] !== row) this.#announce(afterRemoval(index, this, parts));
  };

  #onClick = (event: Event): void => {
    const done = act(event, this, this.#parts);
    if (!done) return;
    if (done.label === 'addedLabel') this.#reordered();
    this.#announce(done);
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  };
}
