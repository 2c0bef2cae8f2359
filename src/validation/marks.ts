import type { Fault, Validatable } from '../form/index.js';

/** The custom validity that we give to fields, so that the browser knows of our messages too. */
export class Marks {
  /** `read` is the message as the field gives it back. */
  #marks = new Map<Validatable, { message: string; read: string }>();

  /** Takes back all but those that these faults still call for, on fields that weren't edited. */
  keep(faults: Fault[] = [], edited?: Set<EventTarget>): void {
    if (!this.#marks.size) return;
    const kept = new Set<Validatable>();
    for (const { elements, message } of faults) {
      const element = elements[0]!;
      if (this.#marks.get(element)?.message === message && !edited?.has(element)) kept.add(element);
    }
    for (const [element, { read }] of kept.size < this.#marks.size ? this.#marks : []) {
      if (kept.has(element)) continue;
      this.#marks.delete(element);
      // The page may have set a message of its own since. A disabled field tells none.
      if ([read, ''].includes(element.validationMessage ?? '')) element.setCustomValidity!('');
    }
  }

  /** Marks the fields of exactly these faults. A field's own fault is only given other words. */
  update(faults: Fault[]): void {
    this.keep(faults);
    for (const { elements, message, native } of faults) {
      const [element] = elements;
      if (!element?.setCustomValidity || this.#marks.has(element)) continue;
      const { validity } = element;
      const isTaken = native
        ? validity?.customError || element.validationMessage === message
        : validity?.valid === false;
      if (isTaken) continue;
      element.setCustomValidity(message);
      this.#marks.set(element, { message, read: element.validationMessage || message });
    }
  }

  /** Whether a field's fault is only our own mark. */
  isEcho({ elements: [element] }: Fault): boolean {
    const mark = this.#marks.get(element!);
    return !!mark && [mark.message, mark.read].includes(element!.validationMessage!);
  }
}
