import { attribute, isSteady, namedForm, tiedTo } from '../dom/index.js';
import { rowHost } from './adapter.js';
import { traits } from './custom.js';
import { describe, describeFaulty, type Context, type Field } from './field.js';
import { foreign } from './frameworks.js';
import { causeOf } from './problem.js';

/** What a search relied on beyond the tree under its root. */
export interface SearchNotes {
  /** Further trees that were searched. */
  roots: Node[];
  /** Each stays true while a fact that no observer reports still holds. */
  checks: (() => boolean)[];
  customElements: Element[];
  /** The elements elsewhere that joined by their `form` attribute. */
  tied?: Element[];
}

export const newSearchNotes = (): SearchNotes => ({ roots: [], checks: [], customElements: [] });

/** Whether a disabled fieldset around this node disables it. */
function inDisabledFieldset(node: Node): boolean {
  const closest = (from: Node | null): Element | null =>
    from?.nodeType === 1 ? Element.prototype.closest.call(from, 'fieldset[disabled]') : null;
  for (let set = closest(node); set; set = closest(set.parentNode)) {
    if (!set.querySelector(':scope>legend')?.contains(node)) return true;
  }
  return false;
}

/** Falls back from the page's adapters to the built-in ones, and from those to the markup. */
function describeSafely(
  element: HTMLElement,
  tag: string,
  context: Context,
): Field | null | undefined {
  try {
    return describe(element, tag, context);
  } catch (error) {
    try {
      const settings = { ...context.settings, adapters: [], splitName: undefined };
      const field = describe(element, tag, { ...context, known: undefined, settings });
      context.warn(element, 'hook-error', `met a faulty adapter or splitName: ${causeOf(error)}`);
      return field;
    } catch (error) {
      const field = describeFaulty(element, context);
      if (field && foreign.stage(element) !== 'unrendered')
        context.warn(element, 'hook-error', `could not be examined: ${causeOf(error)}`, field.path);
      return field ?? undefined;
    }
  }
}

const isSameList = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, i) => item === b[i]);

/** Finds the fields under `root` in tree order. With `self`, `root` may be one of them. */
export function discover(
  root: Node,
  context: Context,
  notes: SearchNotes,
  self?: boolean,
): Field[] {
  const walker = document.createTreeWalker(root, 1);
  const found: Field[] = [];
  const rowOf = new Map<Element, [Field[], Context]>();
  const forms = root.nodeType === 1 ? [root as Element] : [];
  let inWrapper = 0;

  const watch = (read: () => unknown): void => {
    const seen = read();
    notes.checks.push(() => read() === seen);
  };

  const visitChildren = (parent: Node, into: Field[], context: Context, off: boolean): void => {
    walker.currentNode = parent;
    for (let child = walker.firstChild(); child; child = walker.nextSibling()) {
      visit(child as HTMLElement, into, context, off);
      walker.currentNode = child;
    }
  };

  const visitSlot = (
    slot: HTMLSlotElement,
    into: Field[],
    context: Context,
    off: boolean,
  ): void => {
    const assigned = slot.assignedElements({ flatten: true });
    notes.checks.push(() => isSameList(slot.assignedElements({ flatten: true }), assigned));
    for (const child of assigned) {
      notes.roots.push(child);
      visit(child as HTMLElement, into, context, off);
    }
  };

  const visit = (element: HTMLElement, into: Field[], context: Context, off: boolean): void => {
    if (rowOf.size) [into, context] = rowOf.get(element) ?? [into, context];
    const known = context.known?.get(element);
    if (known && known.localName === context.localName) {
      const { field } = known;
      if (!field.adapter.native) notes.customElements.push(element);
      return void into.push(off ? { ...field, disabled: true } : field);
    }
    if (attribute(element, 'data-form-ignore') !== null) return;
    const tag = element.localName;
    // On a form, a field named `localName` would stand here instead.
    if (tag === 'form' || typeof tag !== 'string') {
      forms.push(element);
      return visitChildren(element, into, context, off);
    }
    // It has joined another `<smart-form>`.
    const named = 'patch' in root ? namedForm(element) : undefined;
    if (named?.localName === 'smart-form' && !named.isSameNode(root)) return;
    if (tag.includes('-')) {
      notes.customElements.push(element);
      if (!isSteady(element)) watch(() => traits(element));
    }

    let field = describeSafely(element, tag, context);
    if (field === null) return;
    if (field) {
      if (off) field = { ...field, disabled: true };
      off = field.disabled;
      into.push(field);
      const host = field.kind === 'rows' && rowHost(element);
      if (!host) return;
      // A host may rename its fields during the search, but their names within a row stay.
      const inRow = { ...context, localName: host.localName };
      field.rows = host.rows().map((row) => {
        const fields: Field[] = [];
        rowOf.set(row, [fields, inRow]);
        return [row, fields];
      });
    }

    if (tag === 'slot' && !inWrapper && element.getRootNode() instanceof ShadowRoot) {
      return visitSlot(element as HTMLSlotElement, into, context, off);
    }
    if (element.shadowRoot && element.hasAttribute('data-form-shadow')) {
      notes.roots.push(element.shadowRoot);
      inWrapper++;
      visitChildren(element.shadowRoot, into, context, off);
      inWrapper--;
    }
    off ||= tag === 'smart-when' && element.hasAttribute('disabled');
    if (tag === 'fieldset' && !off && element.hasAttribute('disabled')) {
      const legend = element.querySelector(':scope>legend');
      for (const child of element.children) {
        visit(child as HTMLElement, into, context, child !== legend);
      }
    } else visitChildren(element, into, context, off);
  };

  watch(() => inDisabledFieldset(root));
  (self ? visit : visitChildren)(root as HTMLElement, found, context, inDisabledFieldset(root));
  if (self) return found;

  const tied = (notes.tied = tiedTo(root, forms));
  notes.checks.push(() => isSameList(tiedTo(root, forms), tied));
  const earlier: Field[] = [];
  for (const element of tied) {
    notes.roots.push(element);
    const follows = element.compareDocumentPosition(root) & Node.DOCUMENT_POSITION_PRECEDING;
    visit(element as HTMLElement, follows ? found : earlier, context, inDisabledFieldset(element));
  }
  return earlier.concat(found);
}
