import {
  planRows,
  readGroup,
  rememberMarkup,
  resetFields,
  resetRows,
  resolveSettings,
  storableOptions,
  toRecord,
  write,
  type Plan,
  type Settings,
} from '../core/index.js';
import { isPageForm } from '../dom/index.js';
import { recall } from '../fields/index.js';
import { formOf, outerForm } from '../form/index.js';
import type { Json, JsonObject } from '../paths/index.js';

type Host = HTMLElement & { name: string; form: HTMLFormElement | null };

/** Reads and writes a repeat's rows alone, with the options of the form around it. */
export class RowValues {
  #host: Host;
  #rows: () => Element[];

  constructor(host: Host, rows: () => Element[]) {
    this.#host = host;
    this.#rows = rows;
  }

  /** Whether the repeat stands in the page's own form, with no `<smart-form>` to speak for it. */
  get isAlone(): boolean {
    return isPageForm(this.#host.form) && !outerForm(this.#host);
  }

  settings(storable?: boolean): Settings {
    const form = outerForm(this.#host)?.form;
    const options = storable ? storableOptions(form?.options) : form?.options;
    const includeDisabled = this.#host.matches(':disabled') || undefined;
    return resolveSettings(form ?? this.#host, options, { includeDisabled });
  }

  read(storable?: boolean): Json[] {
    // Conditions and totals in the rows are the form's to settle.
    const outer = outerForm(this.#host)?.form;
    if (outer) formOf(outer)!.ask('derive', formOf(outer)!.plan());
    const { tree, settings } = this.#plan(this.#rows(), storable);
    return ((readGroup(tree, settings) as JsonObject)[this.#key] ?? []) as Json[];
  }

  /** Checks a value before any row changes. */
  check(value: unknown): JsonObject {
    return toRecord({ [this.#key]: value }, this.#host);
  }

  load(value: unknown, storable?: boolean): void {
    write(() => this.#plan(this.#rows(), storable), this.check(value), { patch: storable });
  }

  fillRow(row: Element, value: unknown): void {
    write(() => this.#plan([row]), this.check({ 0: value }), { patch: true });
  }

  /** Shows the rows that there was no room for. */
  showSurplus(): void {
    if (!recall(this.#host).surplusRows) return;
    write(() => this.#plan(this.#rows()), this.check(this.read()), { patch: true });
  }

  remember(): void {
    rememberMarkup(this.#plan(this.#rows()));
  }

  reset(): void {
    resetRows(this.#plan(this.#rows()), this.#host);
    resetFields(this.#plan(this.#rows()));
  }

  get #key(): string {
    return this.#host.name || 'rows';
  }

  #plan(rows: Element[], storable?: boolean): Plan {
    return planRows(this.#host, this.#key, rows, this.settings(storable));
  }
}
