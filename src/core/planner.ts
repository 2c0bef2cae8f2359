import { HELPER_FORM } from '../dom/index.js';
import { attempt, discover, newSearchNotes, widgetCount, type Known } from '../fields/index.js';
import { equal } from '../paths/index.js';
import type { Plan } from './nodes.js';
import { resolveSettings, type Options, type Settings } from './options.js';
import { buildPlan } from './plan.js';

/** The attributes that decide what is a field, and where a value goes. */
export const STRUCTURE = [
  'name',
  'type',
  'disabled',
  'multiple',
  'contenteditable',
  'data-name',
  'data-value-type',
  'data-default-value',
  'data-form-ignore',
  'data-form-shadow',
];

/** Whether a mutation may have added, removed or renamed a field. */
export const isStructural = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' ||
  [...addedNodes, ...removedNodes].some(
    (node) => node.nodeType === 1 && !Element.prototype.hasAttribute.call(node, HELPER_FORM),
  );

const NAMED = '[name],[data-name]';

/** The elements that a mutation wrapped, retyped, or put something other than a field beside. */
function dressedBy({ target, addedNodes, removedNodes, attributeName }: MutationRecord): Node[] {
  if (attributeName) return attributeName === 'type' ? [target] : [];
  const { matches, querySelector } = Element.prototype;
  const decor = ([...addedNodes] as Element[]).filter(
    (node) => node.nodeType === 1 && !matches.call(node, NAMED) && !querySelector.call(node, NAMED),
  );
  const beside = (decor[0] ? [target as Element, ...decor] : []).flatMap((node) =>
    [node.previousElementSibling ?? [], node.nextElementSibling ?? []].flat(),
  );
  return [...removedNodes, ...beside];
}

/** An adapter's selector and key can depend on anything, but it is quick to ask them again. */
function watchAdapters({ root, notes, settings }: Plan): void {
  const trees = [root, ...notes.roots] as Element[];
  const look = (): unknown[] =>
    settings.adapters.flatMap(
      (adapter): unknown =>
        attempt(
          () =>
            trees
              .flatMap((tree) => [
                ...(tree.matches?.(adapter.selector) ? [tree] : []),
                ...tree.querySelectorAll(adapter.selector),
              ])
              .flatMap((element) => [element, adapter, adapter.key?.(element)]),
          // Equal to nothing, so that a faulty adapter is tried again.
        ) ?? NaN,
    );
  const seen = look();
  notes.checks.push(() => {
    const now = look();
    return now.length === seen.length && now.every((item, i) => item === seen[i]);
  });
}

/** Keeps a root's plan for as long as its structure and settings stay the same. */
export class Planner {
  #dressed = new WeakSet<Node>();
  #widgets = 0;
  #root: Node;
  #notes = newSearchNotes();
  #attributes = STRUCTURE;
  #plan: Plan | undefined;
  #settings: Settings | undefined;
  #known = new WeakMap<Node, Known>();
  #observer: MutationObserver | undefined;
  #onMutation: (() => void) | undefined;
  #pass: 'begun' | 'checked' | undefined;

  constructor(root: Node) {
    this.#root = root;
  }

  /** Starts caching. `onMutation` hears of changes to the trees that hold fields. */
  start(onMutation: () => void): void {
    this.#onMutation = onMutation;
    this.#observer = new MutationObserver((records) => this.#take(records));
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = this.#plan = this.#settings = this.#onMutation = undefined;
    this.#notes = newSearchNotes();
  }

  /** Has a change of these attributes make a new plan too. */
  watch(attributes: string[]): void {
    this.#attributes = [...this.#attributes, ...attributes];
    this.#plan = undefined;
  }

  /** Runs work that asks for the plan many times. What no observer sees is checked only once. */
  inOnePass<T>(work: () => T): T {
    if (this.#pass) return work();
    this.#pass = 'begun';
    try {
      return work();
    } finally {
      this.#pass = undefined;
    }
  }

  current(options: Options | undefined): Plan {
    const observer = this.#observer;
    this.#take(observer?.takeRecords() ?? []);
    if (this.#pass === 'checked' && this.#plan) return this.#plan;
    const settings = resolveSettings(this.#root, options);
    const sameRules = equal(settings, this.#settings) && this.#widgets === widgetCount();
    const holds = sameRules && this.#notes.checks.every((check) => check());
    this.#pass &&= 'checked';
    if (holds && this.#plan) return this.#plan;

    // A tree that drops out of the search is no longer observed.
    if (!holds || this.#notes.roots.length) this.#known = new WeakMap();
    const [root, known] = [this.#root, this.#known];
    const plan = buildPlan(root, settings, (warn, notes) =>
      discover(root, { settings, warn, known }, notes),
    );
    this.#notes = plan.notes;
    this.#widgets = widgetCount();
    plan.known = known;
    plan.dressed = this.#dressed;
    this.#dressed = new WeakSet();
    if (observer) {
      if (settings.adapters.length) watchAdapters(plan);
      this.#plan = plan;
      this.#settings = settings;
      // Also drops the records of row hosts that renamed their fields during the search.
      observer.disconnect();
      for (const tree of [root, ...plan.notes.roots]) {
        observer.observe(tree, {
          subtree: true,
          childList: true,
          attributeFilter: this.#attributes,
        });
      }
    }
    return plan;
  }

  /** Whether a field's row has moved, and nothing else about its name has changed. */
  #isRenumbered(element: Element): boolean {
    const { localName, name } = this.#known.get(element) ?? {};
    return !!localName && localName(element, element.getAttribute('name') ?? '') === name;
  }

  #take(records: MutationRecord[]): void {
    if (!records.some(isStructural)) return;
    for (const record of records) {
      const { target, addedNodes } = record;
      if (record.attributeName === 'name' && this.#isRenumbered(target as Element)) continue;
      this.#known.delete(target);
      // A control may take its name from an input inside it.
      this.#known.delete(target.parentNode!);
      for (const node of dressedBy(record)) {
        this.#known.delete(node);
        this.#dressed.add(node);
      }
      // What comes back may have changed while it was away.
      for (const node of addedNodes) {
        const walker = document.createTreeWalker(node, 1);
        do this.#known.delete(walker.currentNode);
        while (walker.nextNode());
      }
    }
    this.#plan = undefined;
    this.#onMutation?.();
  }
}
