import { Loan, REMOVED } from '../dom/index.js';
import { recall, remember, type Field, type Receipt } from '../fields/index.js';
import { isBlank, own } from '../paths/index.js';
import type { Rows } from './rows.js';
import { setField } from './set-field.js';
import { putInto } from './strays.js';

type Host = HTMLElement & { key: string; destroy: string };

/** As Rails and Django read such a field. */
const isOn = (value: unknown): boolean => !/^(false|f|0|off|)$/i.test(`${(value as string) ?? ''}`);

/** Removes rows. One that the server knows is hidden and marked, until the server has deleted it. */
export class Removal {
  #host: Host;
  #rows: Rows;
  /** The hidden rows, each with the `display` that it had. */
  #hidden = new Map<HTMLElement, string>();
  /** The fields that we made. */
  #made = new WeakSet<Element>();
  /** The rows that a request may have stored, though they have no key yet. */
  #sent = new WeakSet<Element>();
  #readonly = new Loan('readonly');
  #required = new Loan('required');

  constructor(host: Host, rows: Rows) {
    this.#host = host;
    this.#rows = rows;
  }

  /** The name of the field that marks a row; `''` if rows just go. */
  get #name(): string {
    const { formset, template } = this.#rows;
    const canDelete = formset && template?.content.querySelector('[name$="-DELETE"]');
    return this.#host.destroy || (canDelete ? 'DELETE' : '');
  }

  /** How many rows are marked. */
  get count(): number {
    return this.#hidden.size;
  }

  /** The rows that count. */
  get live(): Element[] {
    const { list } = this.#rows;
    return this.count ? list.filter((row) => !this.#hidden.has(row as HTMLElement)) : list;
  }

  /** Whether this is a row's marking field, as when a person ticks it. */
  isMark(row: Element, element: EventTarget | null): boolean {
    return this.#field(row)?.element === element;
  }

  remove(row: Element): void {
    if (this.#name && (this.#isStored(row) || this.#sent.has(row))) this.#mark(row);
    else row.remove();
  }

  /** The fields were written: a record may mark a row that has no such field, or unmark one. */
  follow(): void {
    const name = this.#name;
    for (const row of name ? this.#rows.current() : []) {
      const field = this.#field(row);
      if (!field && isOn(own(recall(row).leftovers?.[0], name))) this.#mark(row);
      else if (field && this.#made.has(field.element) && !this.#isMarked(row))
        field.element.remove();
    }
  }

  /** Hides the marked rows, and bars them from the browser's validation. They are still posted. */
  update(): void {
    const marked = this.#name ? this.#rows.list.filter((row) => this.#isMarked(row)) : [];
    const before = this.#hidden;
    this.#hidden = new Map();
    for (const row of marked as HTMLElement[]) {
      this.#hidden.set(row, before.get(row) ?? row.style.display);
      // A style sheet may override `hidden`.
      row.style.setProperty('display', 'none', 'important');
      row.hidden = row.toggleAttribute(REMOVED, true);
    }
    for (const [row, display] of before) {
      if (this.#hidden.has(row)) continue;
      row.style.display = display;
      row.hidden = row.toggleAttribute(REMOVED, false);
    }
    const fields = marked.flatMap((row) => [...row.querySelectorAll('[name]')]);
    this.#readonly.flag(fields);
    // `readonly` means nothing to a select or a checkbox.
    this.#required.update(
      fields.flatMap((el) => (this.#required.original(el) === null ? [] : [[el, null] as const])),
    );
  }

  /** These rows are being sent, with these values. */
  sending(rows: Element[], items: unknown[]): Receipt {
    const name = this.#name;
    const fresh = name ? rows.filter((row) => !this.#sent.has(row)) : [];
    const doomed = name ? rows.filter((_, i) => isOn(own(items[i], name))) : [];
    for (const row of fresh) this.#sent.add(row);
    const settle = (isAccepted: boolean): void => {
      for (const row of isAccepted ? [] : fresh) this.#sent.delete(row);
      const isSpare = (row: Element): boolean => this.#isMarked(row) && !this.#isStored(row);
      for (const row of isAccepted ? doomed : fresh.filter(isSpare)) row.remove();
    };
    return { doomed, settle };
  }

  #isStored(row: Element): boolean {
    const { formset } = this.#rows;
    if (formset) return formset.isStored(row);
    const { key } = this.#host;
    const field = this.#rows.fieldFor(row, key);
    return !isBlank(
      field ? field.adapter.read(field.element) : own(recall(row).leftovers?.[0], key),
    );
  }

  #field(row: Element): Field | undefined {
    return this.#rows.fieldFor(row, this.#name);
  }

  #isMarked(row: Element): boolean {
    const field = this.#field(row);
    return !!field && isOn(field.adapter.read(field.element));
  }

  #mark(row: Element): void {
    const field = this.#field(row);
    const text = this.#rows.formset ? 'on' : '1';
    if (field) return setField(field, field.kind === 'checkbox' || text);
    // ASP.NET and Spring read `lines[0].destroy` only.
    const isDotted = this.#rows
      .fieldsOf(row)
      .some(({ element }) => recall(element).rowName?.tail[0] === '.');
    const name = (isDotted ? '.' : '') + this.#name;
    const input = Object.assign(document.createElement('input'), { type: 'hidden', name });
    input.value = text;
    remember(input, 'markup', '');
    this.#made.add(input);
    putInto(row, input);
  }
}
