import type { Plan } from '../core/index.js';
import { isHidden, SECTION, type Kind, type Term } from '../derived/index.js';
import { isMet } from './condition.js';
import { keepFocusOutOf } from './focus.js';
import { HiddenControls } from './hidden-controls.js';
import { writeWaiting } from './split.js';

/** One form's sections. */
export class Sections implements Kind {
  isLoose = true;
  circleMessage =
    'decides a <smart-when> that it depends on itself, so that section stays shown. Break the circle.';

  #controls = new HiddenControls();
  #hasToggled = false;
  /** The plan whose hidden controls are all disabled. */
  #suspendedFor: Plan | undefined;

  // By attributes, since a form may load a record before the elements inside it are upgraded.
  pathsOf(element: Element): string[] | undefined {
    return element.localName === SECTION ? [element.getAttribute('name') ?? ''] : undefined;
  }

  flawOf(section: Element): string | undefined {
    if (!section.getAttribute('name'))
      return 'stays shown, as it has no name. Give it the name of a field.';
  }

  unknownMessage(): string {
    return 'is the name of no field, so the <smart-when> takes it as blank. Correct it, or add that field.';
  }

  apply(section: HTMLElement, terms: (Term | undefined)[] | undefined, isWithin: boolean): boolean {
    const readings = terms?.[0]?.readings ?? [];
    const hides = isWithin || (!!terms && !isMet(section, readings));
    if (hides !== isHidden(section)) {
      if (hides) keepFocusOutOf(section, readings[0]?.element);
      section.toggleAttribute('disabled', hides);
      this.#hasToggled = true;
    }
    section.toggleAttribute('hidden', hides);
    return true;
  }

  finish(plan: Plan): boolean {
    const hasToggled = this.#hasToggled;
    const isDue = hasToggled || plan !== this.#suspendedFor;
    this.#hasToggled = false;
    this.#suspendedFor = plan;
    return (isDue && this.#controls.update(plan)) || hasToggled || writeWaiting(plan);
  }
}
