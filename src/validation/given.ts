import type { Plan } from '../core/index.js';
import type { Fault } from '../form/index.js';
import { equal, type JsonObject } from '../paths/index.js';
import { isPresent } from './places.js';

/** Whether a fault is about one of these edited elements. One with no field is about them all. */
export const isEdited = ({ elements }: Fault, edited: Set<EventTarget>): boolean =>
  elements.length ? elements.some((element) => edited.has(element)) : edited.size > 0;

const isHidden = ({ elements }: Fault): boolean =>
  elements.length > 0 && elements.every((element) => element.closest('smart-when[disabled]'));

/** The messages that came from outside: a server's, or the page's by `setErrors`. */
export class Given {
  #faults: Fault[] = [];
  /** The value that the server refused; none if the messages are the page's. */
  #refused: JsonObject | undefined;
  /** The plan in which their fields were last looked for. */
  #plan: Plan | undefined;

  replace(faults: Fault[], refused?: JsonObject): void {
    this.#faults = faults;
    this.#refused = refused;
    this.#plan = undefined;
  }

  /** Those that still stand. The cure for a server's may have been in another field. */
  faults(plan: Plan, value: JsonObject, edited: Set<EventTarget>): Fault[] {
    const present = plan === this.#plan ? this.#faults : this.#faults.filter(isPresent);
    const faults = present.filter((fault) => !isEdited(fault, edited));
    this.#plan = plan;
    const isNews = this.#refused && faults[0] && !faults[0].isOutdated;
    this.#faults =
      isNews && (edited.size || !equal(value, this.#refused))
        ? faults.map((fault) => ({ ...fault, isOutdated: true }))
        : faults;
    // A hidden section isn't validated, but a server's fresh refusal must be seen.
    return this.#faults.filter((fault) => (this.#refused && !fault.isOutdated) || !isHidden(fault));
  }

  /** A new attempt asks the server again. */
  submitting(): void {
    this.#faults = this.#refused ? [] : this.#faults.filter(({ elements }) => elements.length);
  }

  accepted(): void {
    if (this.#refused) this.#faults = [];
  }
}
