import { parentElementOf } from '../dom/index.js';
import { recall, remember, reportOnce, type Field } from '../fields/index.js';
import { isBlank } from '../paths/index.js';
import { innerPart } from './schemes.js';
import { setField } from './set-field.js';

type Host = HTMLElement & { name: string; key: string };
type Count = 'TOTAL_FORMS' | 'INITIAL_FORMS';

interface Source {
  fieldsOf(row: Element): Field[];
  fieldFor(row: Element, key: string): Field | undefined;
  /** How the server began the row's names. */
  originOf(row: Element): string;
}

/** The prefix of the Django formset that a repeat holds, if it holds one. */
export function formsetStem(host: Host, template?: HTMLTemplateElement): string | undefined {
  // The parser may not have reached the template yet.
  if (!template)
    return host.querySelector(`[name^="${CSS.escape(host.name)}-0-"]`) ? host.name : undefined;
  const name = template.content.querySelector('[name*="-__prefix__-"]')?.getAttribute('name');
  const stem = name?.replace(/^initial-|-__prefix__-(?!.*-__prefix__-).*/g, '');
  // The row around an inner formset gives it its prefix.
  return stem && innerPart(stem) && innerPart(host.name) ? host.name : stem;
}

const isTyped = ({ kind, name, adapter, element }: Field): boolean => {
  if (kind === 'hidden' || name === 'ORDER' || !adapter.native) return false;
  const value = adapter.read(element);
  return value !== false && !isBlank(value) && value !== element.getAttribute('value');
};

/**
 * Numbers a formset's rows. Django takes the first `INITIAL_FORMS` indexes for the rows that it
 * has, so those stay first and in their order, wherever they are on screen.
 */
export class Formset {
  #host: Host;
  #source: Source;
  #counts = new Map<Count, HTMLInputElement>();
  /** `INITIAL_FORMS` as the server wrote it. */
  #initial: number | undefined;
  #numbers = new WeakMap<Element, number>();
  /** The rows that a confirmed save has made. */
  #made = new WeakSet<Element>();

  constructor(host: Host, source: Source) {
    this.#host = host;
    this.#source = source;
  }

  /** Whether Django has this row. */
  isStored(row: Element): boolean {
    const key = this.#source.fieldFor(row, this.#host.key);
    if (key?.kind === 'hidden') return !!key.element.value;
    const index = /\d+$/.exec(this.#source.originOf(row))?.[0];
    return this.#made.has(row) || (!!index && +index < (this.#initial ?? Infinity));
  }

  /** Gives each row its index, and has the management form say so. */
  number(rows: Element[], stem: string): number[] {
    const [total, initial] = [this.#count('TOTAL_FORMS', stem), this.#count('INITIAL_FORMS', stem)];
    if (initial) this.#initial ??= +initial.value;
    const rank = (row: Element): number => this.#numbers.get(row) ?? rows.length;
    const stored = rows.filter((row) => this.isStored(row)).sort((a, b) => rank(a) - rank(b));
    [...new Set([...stored, ...rows])].forEach((row, i) => this.#numbers.set(row, i));

    const page = this.#host.ownerDocument;
    if (total && initial) [total.value, initial.value] = [`${rows.length}`, `${stored.length}`];
    else if (page.readyState !== 'loading' && page.defaultView && this.#host.isConnected) {
      const message = `is a formset with no ${stem}-TOTAL_FORMS. Render its management_form.`;
      reportOnce(this.#host, 'no-management-form', message);
    }
    return rows.map(rank);
  }

  /** Returns the function to call once Django has saved these rows. It skips the blank ones. */
  sending(rows: Element[]): () => void {
    const filled = rows.filter((row) => this.#isFilled(row));
    return () => filled.forEach((row) => this.#made.add(row));
  }

  /** Indexes don't tell the order, so `can_order`'s field does. A blank row must stay blank. */
  order(rows: Element[]): void {
    rows.forEach((row, i) => {
      const field = this.#source.fieldFor(row, 'ORDER');
      if (field && this.#isFilled(row)) setField(field, `${i + 1}`);
    });
  }

  /** Whether this edit has begun a row that has no place in the order yet. */
  needsOrder(row: Element, edited: EventTarget | null): boolean {
    const element = this.#source.fieldFor(row, 'ORDER')?.element;
    return !!element && element !== edited && !element.value;
  }

  #isFilled(row: Element): boolean {
    return this.isStored(row) || this.#source.fieldsOf(row).some(isTyped);
  }

  #count(count: Count, stem: string): HTMLInputElement | undefined {
    const inner = innerPart(stem);
    const selector = `input[name${inner ? '$' : ''}="${CSS.escape(inner ? `-${inner}` : stem)}-${count}"]`;
    let input = this.#counts.get(count);
    for (let node: Element | null = this.#host; node && !input; node = parentElementOf(node)) {
      input =
        Element.prototype.querySelector.call<Element, [string], HTMLInputElement | null>(
          node,
          selector,
        ) ?? undefined;
      if (Element.prototype.matches.call(node, 'form,smart-form')) break;
    }
    if (!input) return;
    this.#counts.set(count, input);
    // It describes the markup, and is no part of the record: no load, draft or reset may set it.
    input.toggleAttribute('data-form-ignore', true);
    if (recall(input).markup !== undefined) remember(input, 'markup', undefined);
    if (input.name !== `${stem}-${count}`) input.name = `${stem}-${count}`;
    return input;
  }
}
