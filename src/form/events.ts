import type { ProblemEvent } from '../fields/index.js';
import type { JsonObject } from '../paths/index.js';

export type SerializedReason = 'edit' | 'structure' | 'reset' | 'submit' | 'call';

export type PopulatedReason = 'load' | 'patch' | 'merge';

export const TRAVELS = { bubbles: true, composed: true };

/** The form's value changed, or was asked for. `detail` is the value. */
export class SerializedEvent<T = JsonObject> extends CustomEvent<T> {
  readonly reason: SerializedReason;

  constructor(value: T, reason: SerializedReason) {
    super('serialized', { ...TRAVELS, detail: value });
    this.reason = reason;
  }
}

/** The form was filled. `detail` is its value now. */
export class PopulatedEvent<T = JsonObject> extends CustomEvent<T> {
  readonly reason: PopulatedReason;

  constructor(value: T, reason: PopulatedReason) {
    super('populated', { ...TRAVELS, detail: value });
    this.reason = reason;
  }
}

export interface FormEventMap<T = JsonObject> {
  serialized: SerializedEvent<T>;
  populated: PopulatedEvent<T>;
  problem: ProblemEvent;
}
