import type { Plan } from '../core/index.js';
import { isHidden, SECTION, sectionOf } from '../derived/index.js';
import { attribute, LENT } from '../dom/index.js';
import { attempt, isFormAssociated, startsLate } from '../fields/index.js';
import { findOwn } from '../form/index.js';

const MARK = `${LENT}-when`;

/** For each control that a hidden section disabled: whether the page has since asked for that too. */
const wishes = new WeakMap<Element, boolean>();

const hasOwnAttribute = (element: Element): boolean =>
  attribute(element, 'disabled')?.startsWith(LENT) === false;

/** Whether the page itself has disabled a control. */
export const isDisabledByPage = (element: Element): boolean =>
  wishes.get(element) ||
  // Some controls rewrite the attribute when they render, so theirs says nothing of who set it.
  (!(wishes.has(element) && startsLate(element)) && hasOwnAttribute(element));

/** Disabling what is disabled changes nothing that could be observed, so the call itself is heard. */
function overhear(element: Element): void {
  const prototype = Object.getPrototypeOf(element) as Element;
  Object.defineProperty(element, 'toggleAttribute', {
    configurable: true,
    value(name: string, force?: boolean): boolean {
      const isThere = prototype.toggleAttribute.call(element, name, force);
      if (name === 'disabled') wishes.set(element, isThere);
      return isThere;
    },
  });
  if (!('disabled' in prototype) || Object.hasOwn(element, 'disabled')) return;
  Object.defineProperty(element, 'disabled', {
    configurable: true,
    get: () => Reflect.get(prototype, 'disabled', element) as unknown,
    set(disabled: unknown) {
      Reflect.set(prototype, 'disabled', disabled, element);
      wishes.set(element, !!disabled);
    },
  });
  overheard.add(element);
}

const overheard = new WeakSet<Element>();

function stopHearing(element: Element): void {
  Reflect.deleteProperty(element, 'toggleAttribute');
  if (overheard.delete(element)) Reflect.deleteProperty(element, 'disabled');
  wishes.delete(element);
}

/** Returns whether it changed the element. */
function suspend(element: Element): boolean {
  const text = attribute(element, 'disabled');
  const isTaken =
    text === null ? attempt(() => Reflect.get(element, 'disabled')) === true : text !== MARK;
  if (isTaken || (text === MARK && wishes.has(element))) return false;
  stopHearing(element);
  if (text === null) element.setAttribute('disabled', MARK);
  wishes.set(element, false);
  overhear(element);
  return text === null;
}

/** Returns whether it changed the element. */
function resume(element: Element): boolean {
  const text = attribute(element, 'disabled');
  const stays = isDisabledByPage(element);
  const isOurs = text === MARK || (wishes.has(element) && text !== null && text !== LENT);
  stopHearing(element);
  if (!isOurs) return false;
  if (!stays) element.removeAttribute('disabled');
  else if (text === MARK) element.setAttribute('disabled', '');
  return true;
}

/** Disables the controls of hidden sections, so that a native form neither checks nor posts them. */
export class Suspensions {
  #controls = new Set<Element>();

  /** Returns whether any control changed. */
  update(plan: Plan): boolean {
    const { customElements } = plan.notes;
    const sections = customElements.filter(({ localName }) => localName === SECTION);
    if (!sections.length && !this.#controls.size) return false;
    const candidates = sections.some(isHidden)
      ? [
          ...findOwn(plan, 'input,select,textarea,button'),
          ...customElements.filter((element) => isFormAssociated(element) || 'disabled' in element),
        ]
      : [];
    const controls = new Set(candidates.filter((element) => isHidden(sectionOf(plan, element))));
    // A copy of the page, as a router keeps for Back, has the marks that we made in the original.
    const before = new Set([...this.#controls, ...findOwn(plan, `[disabled=${MARK}]`)]);
    this.#controls = controls;
    const resumed = [...before].filter((element) => !controls.has(element) && resume(element));
    return [...controls].filter(suspend).length + resumed.length > 0;
  }
}
