import { newTrail, type Trail } from '../fields/discover.js';
import { HELPER_FORM } from '../fields/dom.js';
import { equal } from '../paths/json.js';
import type { Plan } from './nodes.js';
import { resolveSettings, type Options, type Settings } from './options.js';
import { buildPlan } from './plan.js';
import { customFilters } from './slot.js';

/** The attributes that decide what is a field, and where its value goes. */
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

/** Users' functions and selectors can depend on anything, so a plan that used them isn't kept. */
const isVolatile = (settings: Settings): boolean =>
  settings.adapters.length + customFilters(settings).length > 0;

/** Keeps a root's plan for as long as its structure and settings stay the same. */
export class Planner {
  trail: Trail = newTrail();
  #root: Node;
  #plan: Plan | undefined;
  #observer: MutationObserver | undefined;
  #onMutation: (() => void) | undefined;

  constructor(root: Node) {
    this.#root = root;
  }

  /** Starts caching. `onMutation` hears of changes to the trees that hold fields. */
  start(onMutation: () => void): void {
    this.#onMutation = onMutation;
    this.#observer = new MutationObserver((records) => this.#take(records));
    this.#plan = undefined;
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#observer = this.#plan = this.#onMutation = undefined;
    this.trail = newTrail();
  }

  current(options: Options | undefined): Plan {
    const settings = resolveSettings(this.#root, options);
    const observer = this.#observer;
    this.#take(observer?.takeRecords() ?? []);
    if (
      this.#plan &&
      !isVolatile(settings) &&
      equal(settings, this.#plan.settings) &&
      this.trail.checks.every((check) => check())
    ) {
      return this.#plan;
    }

    const plan = buildPlan(this.#root, settings, (this.trail = newTrail()));
    if (observer) {
      this.#plan = plan;
      // Also drops the records of row hosts that renamed their fields during the search.
      observer.disconnect();
      for (const root of [this.#root, ...this.trail.roots]) {
        observer.observe(root, { subtree: true, childList: true, attributeFilter: STRUCTURE });
      }
    }
    return plan;
  }

  #take(records: MutationRecord[]): void {
    if (!records.some(isStructural)) return;
    this.#plan = undefined;
    this.#onMutation?.();
  }
}
