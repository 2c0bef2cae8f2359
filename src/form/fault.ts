import { recall } from '../fields/index.js';
import type { Path } from '../paths/index.js';

export type Validatable = HTMLElement &
  Partial<
    Pick<
      HTMLInputElement,
      | 'validity'
      | 'validationMessage'
      | 'willValidate'
      | 'checkValidity'
      | 'reportValidity'
      | 'setCustomValidity'
    >
  >;

/** One reason why the form is invalid. */
export interface Fault {
  /** The fields that it is about; none for a message about the whole form. */
  elements: Validatable[];
  message: string;
  /** Set when the browser knows of it too, and can show it. */
  native?: boolean;
  /** Set for a message that came with a path. */
  path?: Path;
  /** How many keys that path is above its first field's, as for a whole row. */
  above?: number;
  flag?: keyof ValidityStateFlags;
  /** The key in `messages`, for a built-in sentence that has no flag. */
  key?: string;
  /** Set when it may have been cured, and only a new attempt can tell. It must not prevent one. */
  isOutdated?: boolean;
  /** Set when it is about an earlier value, and a newer verdict is on its way. */
  isStale?: boolean;
}

/** A message from a schema, a server or the page, before it has found its fields. */
export interface PathMessage {
  path: Path;
  message: string;
  key?: string;
}

export const inTreeOrder = ({ elements: [a] }: Fault, { elements: [b] }: Fault): number =>
  !a || !b ? +!a - +!b : a === b ? 0 : a.compareDocumentPosition(b) & 4 ? -1 : 1;

/** The first of these faults whose field can take the focus. */
export const firstReachable = (faults: Fault[]): Fault | undefined =>
  faults.find(
    ({ elements: [element] }) =>
      element &&
      !element.matches(recall(element).adapter?.face ? ':disabled' : ':disabled,[type=hidden]'),
  );

/** Has the fields that the browser finds invalid fire `invalid`. */
export function fireInvalid(faults: Fault[], except?: Element): void {
  for (const { elements, native } of faults)
    if (native && elements[0] !== except) elements[0]!.checkValidity?.();
}
