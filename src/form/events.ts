import type { ProblemEvent } from '../fields/index.js';
import type { Json, JsonObject } from '../paths/index.js';

export type SerializedReason = 'edit' | 'structure' | 'reset' | 'submit' | 'call';

const TRAVELS = { bubbles: true, composed: true };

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
  readonly reason: 'load' | 'patch';

  constructor(value: T, reason: 'load' | 'patch') {
    super('populated', { ...TRAVELS, detail: value });
    this.reason = reason;
  }
}

export interface Submitted<T = JsonObject> {
  /** The form's value as it was sent. */
  value: T;
  /** Its body is still unread. */
  response: Response;
  /** The reply's body: JSON, else text, else `null`. */
  data: Json;
}

export interface SubmitFailure<T = JsonObject> extends Partial<Submitted<T>> {
  value: T;
  error: Error;
  /** The messages that the server sent, by field name; `''` for those with no field. */
  errors: Record<string, string>;
}

export class SubmittedEvent<T = JsonObject> extends CustomEvent<Submitted<T>> {
  constructor(detail: Submitted<T>) {
    super('submitted', { ...TRAVELS, detail });
  }
}

export class SubmitErrorEvent<T = JsonObject> extends CustomEvent<SubmitFailure<T>> {
  constructor(detail: SubmitFailure<T>) {
    super('submit-error', { ...TRAVELS, detail });
  }
}

export interface FormEventMap<T = JsonObject> {
  serialized: SerializedEvent<T>;
  populated: PopulatedEvent<T>;
  submitted: SubmittedEvent<T>;
  'submit-error': SubmitErrorEvent<T>;
  problem: ProblemEvent;
}
