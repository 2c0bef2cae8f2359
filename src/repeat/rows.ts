import { isStructural, STRUCTURE, type Settings } from '../core/index.js';
import { parentNodeOf } from '../dom/index.js';
import { recall, remember, reportOnce, type Field } from '../fields/index.js';
import { equal, parseName } from '../paths/index.js';
import { Formset, formsetStem } from './formset.js';
import { makeIdsUnique } from './ids.js';
import { RowNames } from './names.js';
import { repoint, setPointersAside } from './pointers.js';
import { Strays } from './strays.js';

type Host = HTMLElement & { name: string; key: string };

/** The repeat to which a template or a button belongs. */
export const repeatOf = (element: Element, repeat: Element): Element | null | undefined =>
  element.parentElement?.closest(repeat.localName);

/** A repeat's rows: finding, making and naming them. */
export class Rows {
  readonly names = new RowNames();
  /** The rows as last found. */
  list: Element[] = [];
  formset: Formset | undefined;

  #host: Host;
  #strays = new Strays(this.names);
  #settings: () => Settings;
  #onChange: () => void;
  #observer: MutationObserver | undefined;
  #template: HTMLTemplateElement | undefined;
  #stale = true;
  /** The prefix that each row's fields carry. A row that changed inside has none. */
  #prefixes = new WeakMap<Node, string>();
  #fields = new WeakMap<Node, Field[]>();
  #undefinedTags = new Set<string>();

  constructor(host: Host, settings: () => Settings, onChange: () => void) {
    this.#host = host;
    this.#settings = settings;
    this.#onChange = onChange;
  }

  get template(): HTMLTemplateElement | undefined {
    const host = this.#host;
    if (!this.#template || !host.contains(this.#template)) {
      this.#template = [...host.querySelectorAll('template')].find(
        (el) => repeatOf(el, host) === host,
      );
    }
    return this.#template;
  }

  /** Rows stand beside their template, or in the table's body if they are table rows. */
  get container(): Element {
    const { template } = this;
    const parent = template?.parentElement ?? this.#host;
    const needsTable =
      template?.content.firstElementChild?.localName === 'tr' && parent.localName !== 'tbody';
    const table =
      needsTable &&
      (parent.localName === 'table' ? (parent as HTMLTableElement) : parent.querySelector('table'));
    return table ? (table.tBodies[0] ?? table.createTBody()) : parent;
  }

  observe(): void {
    this.#observer = new MutationObserver((records) => {
      this.#take(records);
      this.current();
    });
    this.#observer.observe(this.#host, {
      subtree: true,
      childList: true,
      attributeFilter: STRUCTURE,
    });
    this.invalidate();
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  invalidate(): void {
    this.#prefixes = new WeakMap();
    this.#fields = new WeakMap();
    this.#stale = true;
  }

  /** Looks at the rows again, after a change that no observer sees. */
  review(): void {
    this.#stale = true;
    this.current();
  }

  /** The rows in tree order, their fields named for where they stand now. */
  current(): Element[] {
    this.#take(this.#observer?.takeRecords() ?? []);
    if (!this.#observer || [...this.#undefinedTags].some((tag) => customElements.get(tag))) {
      this.#undefinedTags.clear();
      this.invalidate();
    }
    if (this.#stale) {
      this.#stale = false;
      this.#sync();
      this.#onChange();
      this.#observer?.takeRecords();
    }
    return this.list;
  }

  fieldsOf(row: Element): Field[] {
    if (!this.#fields.has(row)) this.#fields.set(row, this.names.fields(row, this.#settings()));
    return this.#fields.get(row)!;
  }

  /** A row's field for one of its keys. Rails's checkbox has a hidden namesake before it. */
  fieldFor(row: Element, key: string): Field | undefined {
    const all = this.fieldsOf(row).filter(({ path }) => equal(path, [key]));
    return all.find(({ kind }) => kind !== 'hidden') ?? all[0];
  }

  /** Makes rows from the template, and puts them at `index`. */
  insert(index: number, count: number): Element[] {
    const { template } = this;
    const rows = this.current();
    if (!template) {
      reportOnce(
        this.#host,
        'no-template',
        "can't make rows: put a <template> for one row inside it.",
      );
      return [];
    }
    const settings = this.#settings();
    // One by one: gathering rows in a fragment first takes WebKit more than linear time.
    let previous: Element | undefined;
    return Array.from({ length: count }, () => {
      const content = document.importNode(template.content, true);
      const isBare =
        content.childElementCount === 1 &&
        [...content.childNodes].every((node) => node.nodeType !== 3 || !node.textContent!.trim());
      const row = isBare ? content.firstElementChild! : document.createElement('div');
      if (!isBare) row.append(content);
      remember(row, 'isRow', true);
      makeIdsUnique(row, () => true);
      setPointersAside(row, this.#host.name);
      this.names.park(this.names.fields(row, settings));
      if (previous) previous.after(row);
      else this.place(row, rows[index] ?? null);
      return (previous = row);
    });
  }

  /** Puts a node before a row, or after the last one. */
  place(node: Node, before: Element | null): void {
    const { container, template } = this;
    const last = this.list.findLast((row) => row !== node && row.parentNode === container);
    if (before) before.before(node);
    else if (last) last.after(node);
    else if (template?.parentNode === container) template.after(node);
    else container.append(node);
  }

  #take(records: MutationRecord[]): void {
    for (const record of records) {
      if (!isStructural(record)) continue;
      this.#stale = true;
      for (
        let node: Node | null = record.target;
        node && node !== this.#host;
        node = parentNodeOf(node)
      ) {
        this.#prefixes.delete(node);
        this.#fields.delete(node);
      }
    }
  }

  #adopt(element: Element, settings: Settings): boolean {
    if (element.matches('template,[data-repeat]')) return false;
    // A lone field, such as a hidden input, is a row only where the template's row is one too.
    const model = this.template?.content.firstElementChild ?? element;
    if (element.matches('[name],[data-name]') && model.localName !== element.localName)
      return false;
    // A formset's management form may stand among its rows.
    const isManagement = '[name$="_FORMS"],:has([name$="_FORMS"])';
    if (this.formset && !this.#strays.originOf(element) && element.matches(isManagement))
      return false;
    customElements.upgrade(element);
    setPointersAside(element, this.#host.name);
    const fields = this.names.fields(element, settings, this.#undefinedTags);
    if (!fields.length) return false;
    remember(element, 'isRow', true);
    const defaults = [
      ...(this.template?.content.querySelectorAll<HTMLInputElement>('input[type=hidden]') ?? []),
    ];
    for (const { kind, element: input, path } of fields) {
      const isNamesake = ({ name }: HTMLInputElement): boolean =>
        equal(parseName(this.names.localName(element, name).replace(/:\w+$/, '')), path);
      if (kind === 'hidden')
        remember(input, 'rowBlank', defaults.find(isNamesake)?.defaultValue ?? '');
    }
    const root = element.getRootNode() as Partial<Document>;
    makeIdsUnique(element, (el) => (root.getElementById?.(el.id) ?? el) !== el);
    // Under their relative name, all rows' radios were one group, and only the last stayed ticked.
    this.names.park(fields);
    const radios = fields
      .map((field) => field.element as HTMLInputElement)
      .filter((el) => el.type === 'radio');
    for (const radio of radios) {
      if (radio.defaultChecked && !radios.some((el) => el.name === radio.name && el.checked))
        radio.checked = true;
    }
    return true;
  }

  #newFormset(): Formset {
    return new Formset(this.#host, {
      fieldsOf: (row) => this.fieldsOf(row),
      fieldFor: (row, key) => this.fieldFor(row, key),
      originOf: (row) => this.#strays.originOf(row),
    });
  }

  #sync(): void {
    const { names } = this;
    const settings = this.#settings();
    const before = this.list;
    const awaited = new Set(this.#undefinedTags);
    const { container } = this;
    const stem = formsetStem(this.#host, this.template);
    names.configure(this.#host.name, stem);
    this.formset = stem ? (this.formset ?? this.#newFormset()) : undefined;
    const outer = this.#host.parentElement?.closest(`form,smart-form,${this.#host.localName}`);
    this.#strays.gather(
      container,
      outer && outer.localName !== this.#host.localName ? outer : null,
    );
    this.#take(this.#observer?.takeRecords() ?? []);
    this.#stale = false;
    this.list = [...container.children].filter(
      (el) => recall(el).isRow || this.#adopt(el, settings),
    );
    const isKeyless =
      !before.length && this.list[0] && !this.fieldFor(this.list[0], this.#host.key);
    if (isKeyless && !stem && this.#host.ownerDocument.defaultView)
      this.#strays.reportLostKeys(this.#host, this.list);
    const numbers = this.formset?.number(this.list, stem!);

    // A drag library may put a row back later, when its old name is another row's.
    for (const row of before) {
      if (row.parentNode) continue;
      this.#prefixes.delete(row);
      names.park(names.fields(row, settings));
    }
    const changed = this.list.flatMap((row, place) => {
      const index = numbers?.[place] ?? place;
      const prefix = names.prefix(index);
      if (this.#prefixes.get(row) === prefix) return [];
      // A row that has only moved up or down has the fields that it had.
      const known = this.#prefixes.has(row) && this.#fields.get(row);
      const fields = known || names.fields(row, settings, this.#undefinedTags);
      this.#fields.set(row, fields);
      names.park(fields, prefix);
      this.#prefixes.set(row, prefix);
      repoint(row, this.#host.name, index, names);
      return { fields, index };
    });
    for (const { fields, index } of changed) names.apply(fields, index);

    for (const tag of this.#undefinedTags)
      if (!awaited.has(tag)) syncOnDefinition(tag, new WeakRef(this));
  }
}

function syncOnDefinition(tag: string, rows: WeakRef<Rows>): void {
  void customElements.whenDefined(tag).then(() => rows.deref()?.current());
}
