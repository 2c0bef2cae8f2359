import type { Settings } from '../core/index.js';
import {
  discover,
  nameOf,
  newSearchNotes,
  recall,
  remember,
  type Field,
  type RowName,
} from '../fields/index.js';
import { isIndex, parseName } from '../paths/index.js';

let lastGroup = 0;

const escape = (text: string): string =>
  text.replace(/[^\w]/g, (mark) => (mark < '\x7f' ? `\\${mark}` : mark));

/** Matches the start of a server-rendered name, such as `lines[3]` in `lines[3][sku]`. */
function prefixPattern(name: string): RegExp {
  const keys = parseName(name).map((key) => (isIndex(key) ? '\\d+' : escape(key)));
  const steps = keys.map((key) => `(?:\\[${key}\\]|(?:^|\\.)${key})`);
  const last = steps.pop() ?? '';
  return new RegExp(`^(?:${steps.join('')})?${last}(?:\\[\\d*\\]|\\.\\d+)(?=$|[[.:])`);
}

function rename(element: Element, naming: RowName, name: string): void {
  if (nameOf(element as HTMLElement) !== name) {
    const isData = element.hasAttribute('data-name') && !element.hasAttribute('name');
    element.setAttribute(isData ? 'data-name' : 'name', name);
  }
  remember(element, 'rowName', { ...naming, written: name });
}

/** Gives the fields of rows their full names, `lines[0][sku]`, and remembers the relative ones. */
export class RowNames {
  #name: string | undefined;
  #pattern = /$^/;

  /** The repeat's own name. */
  set name(name: string) {
    name = name.replace(/\[\]$/, '');
    if (name !== this.#name) this.#pattern = prefixPattern((this.#name = name));
  }

  prefix(index: number): string {
    return `${this.#name}[${index}]`;
  }

  localName = (element: Element, name: string): string => {
    const naming = recall(element).rowName;
    return naming?.written === name ? naming.local : this.#strip(name).replace(/^\./, '');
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
      const naming = (field.kind === 'radio' || field.rows) && this.#naming(field);
      if (!naming || naming.written === unlessAt + naming.tail) continue;
      rename(field.element, naming, `smart-repeat-${group}${naming.tail}`);
    }
  }

  apply(fields: Field[], index: number): void {
    for (const field of fields) {
      const naming = this.#naming(field);
      if (naming) rename(field.element, naming, this.prefix(index) + naming.tail);
      field.adapter.renamed?.(field.element);
    }
  }

  #strip(name: string): string {
    return name.replace(this.#pattern, '').replace(/^\[\](?=$|:)/, '');
  }

  #naming({ element, name, path }: Field): RowName | undefined {
    const written = nameOf(element);
    const known = recall(element).rowName;
    if (!written || known?.written === written) return written ? known : undefined;
    const local = this.localName(element, written);
    // An adapter's `key` names this field, not its attribute.
    if (!local.startsWith(name)) return;
    const rest = this.#strip(written);
    const tail = /^[[.]/.test(rest)
      ? rest
      : path.map((key) => `[${key}]`).join('') + local.slice(name.length);
    return { written, local, tail };
  }
}
