import type { Plan } from '../core/index.js';
import { isHidden, SECTION, sectionOf } from '../derived/index.js';
import { isFormAssociated } from '../fields/index.js';
import { findOwn } from '../form/index.js';
import { MARK, resume, suspend } from './suspension.js';

/** Disables the controls of hidden sections, so that a native form neither checks nor posts them. */
export class HiddenControls {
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
