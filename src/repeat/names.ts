import type { Settings } from '../core/index.js';
import {
  discover,
  nameOf,
  newSearchNotes,
  recall,
  remember,
  rowHost,
  type Field,
  type RowName,
} from '../fields/index.js';
import { brackets, dashes, type Scheme } from './schemes.js';

let lastGroup = 0;

/** The native radios inside a custom control, and the elements that render them. */
const radiosIn = (element: Element): HTMLInputElement[] =>
  element.localName.includes('-') && !rowHost(element)
    ? [...element.querySelectorAll<HTMLInputElement>('input[type=radio],:has(>input[type=radio])')]
    : [];

function rename(element: Element, naming: RowName, name: string): void {
  const old = nameOf(element as HTMLElement);
  if (old !== name) {
    // A group may have handed its name to its radios, once and for all.
    for (const radio of radiosIn(element)) if (radio.name === old) radio.name = name;
    const isData = element.hasAttribute('data-name') && !element.hasAttribute('name');
    element.setAttribute(isData ? 'data-name' : 'name', name);
  }
  remember(element, 'rowName', { ...naming, written: name });
}

/** Gives the fields of rows their full names, `lines[0][sku]`, and remembers the relative ones. */
export class RowNames {
  #spelling = '';
  #scheme: Scheme = brackets('');

  /** Takes the repeat's own name and, for a formset, its prefix. */
  configure(name: string, stem: string | undefined): void {
    const spelling = stem ? `-${stem}` : `[${name}`;
    if (spelling === this.#spelling) return;
    this.#spelling = spelling;
    this.#scheme = stem ? dashes(stem) : brackets(name.replace(/\[\]$/, ''));
  }

  prefix(index: number): string {
    return this.#scheme.prefix(index);
  }

  /** The part of a full name that says which row it is of; `''` for any other name. */
  rowOf(name: string): string {
    return this.#scheme.split(name).row;
  }

  localName = (element: Element, name: string): string => {
    const naming = recall(element).rowName;
    return naming?.written === name ? naming.local : this.#scheme.local(this.#scheme.split(name));
  };

  /** The row's own fields; those of a repeat inside it are that repeat's. */
  fields(row: Element, settings: Settings, undefinedTags?: Set<string>): Field[] {
    const notes = newSearchNotes();
    const fields = discover(row, { settings, warn() {}, localName: this.localName }, notes, true);
    for (const element of notes.customElements) {
      if (!element.matches(':defined')) undefinedTags?.add(element.localName);
    }
    return fields;
  }

  /** Gives radios, and repeats that may hold some, names of their own, so that no name in passing unticks another row's. */
  park(fields: Field[], unlessAt?: string): void {
    const group = ++lastGroup;
    for (const field of fields) {
      const naming =
        (field.kind === 'radio' || field.rows || radiosIn(field.element)[0]) && this.#naming(field);
      if (!naming || naming.written === unlessAt + naming.tail) continue;
      rename(field.element, naming, `smart-repeat-${group}${naming.tail}`);
    }
  }

  apply(fields: Field[], index: number): void {
    for (const field of fields) {
      const naming = this.#naming(field);
      if (naming) rename(field.element, naming, naming.head + this.prefix(index) + naming.tail);
      field.adapter.renamed?.(field.element);
    }
  }

  #naming({ element, name, path }: Field): RowName | undefined {
    const written = nameOf(element);
    const known = recall(element).rowName;
    if (!written || known?.written === written) return written ? known : undefined;
    const local = this.localName(element, written);
    // An adapter's `key` names this field, not its attribute.
    if (!local.startsWith(name)) return;
    const parts = this.#scheme.split(written);
    const tail = this.#scheme.tail(parts, path, local.slice(name.length));
    return { written, local, head: parts.head, tail };
  }
}
