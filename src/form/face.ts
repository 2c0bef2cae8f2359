import type { Plan } from '../core/index.js';
import type { Path } from '../paths/index.js';
import type { Life } from '../record/index.js';
import type { Fault } from '../validation/index.js';

/** A form shows its neighbours, such as an outer form or an autosave, this much under `FACE`. */
export interface FormFace {
  plan(): Plan;
  /** The record on screen. */
  life(): Life;
  /** Brings the form up to date after its record's life accepted a value. */
  pristineChanged(): void;
  /** Takes what a nested form has at these paths as having been loaded. */
  absorb(nested: Element, paths: Path[]): void;
  /** What is invalid now, as far as is known. */
  faults(): Fault[];
  /** Settles when an asynchronous schema has judged the current value. */
  judging(): Promise<unknown> | undefined;
  /** Takes note of an edit that fired no event. */
  edited(): void;
  /** Fires `load` before the record is replaced, and `leave` at a native submit. */
  signals: EventTarget;
}

export const FACE: unique symbol = Symbol.for('smart-form.face');

export const faceOf = (node: Node): FormFace | undefined => (node as { [FACE]?: FormFace })[FACE];

/** The nearest form around a node, through slots and shadow roots, and the node just inside it. */
export function outerForm(node: Node): { form: HTMLElement; via: Node } | undefined {
  for (let via: Node | undefined = node; via;) {
    const parent: Node | undefined =
      (via as Element).assignedSlot ??
      (Reflect.get(Node.prototype, 'parentNode', via) as Node | null) ??
      (via.nodeType === 11 ? (via as ShadowRoot).host : undefined);
    // An event passes from a form's child to the form's own slot, which we skip.
    const owner = via.parentNode && faceOf(via.parentNode) ? via.parentNode : parent;
    if (owner && faceOf(owner)) return { form: owner as HTMLElement, via };
    via = parent;
  }
}
