import type { Fault } from '../form/index.js';
import { isEdited } from './given.js';

/** Which faults have their messages on show. */
export class Showing {
  /** The fields whose messages may show; `undefined` stands for the form as a whole. */
  #open = new Set<Element | undefined>();
  /** Those that had one on show at the last look. */
  #shown = new Set<Element | undefined>();
  #edited = new Set<EventTarget>();

  get isEmpty(): boolean {
    return !this.#open.size;
  }

  open(elements: Iterable<Element | undefined>): void {
    for (const element of elements) this.#open.add(element);
  }

  /** The messages of the fields on this event path go, at the next look. */
  close(path: EventTarget[]): void {
    if (this.#open.size) for (const target of path) this.#edited.add(target);
  }

  /** What was edited until now has been judged. */
  keep(): void {
    this.#edited.clear();
  }

  clear(): void {
    this.#open.clear();
    this.keep();
  }

  /** The faults to show. A field that has none, and awaits no answer, is closed again. */
  select(faults: Fault[], isAwaited: (element: Element) => boolean): Fault[] {
    const open = this.#open;
    for (const fault of this.#edited.size ? faults : [])
      if (isEdited(fault, this.#edited)) open.delete(fault.elements[0]);
    for (const target of this.#edited) open.delete(target as Element);
    this.keep();
    // A message about an earlier value may stay until the new verdict, but doesn't appear.
    const shown = faults.filter(
      ({ elements: [element], isStale }) =>
        open.has(element) && (!isStale || this.#shown.has(element)),
    );
    this.#shown = new Set(shown.map(({ elements }) => elements[0]));
    for (const element of open)
      if (!this.#shown.has(element) && !(element && isAwaited(element))) open.delete(element);
    return shown;
  }
}
