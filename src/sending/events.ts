import { TRAVELS } from '../form/index.js';
import type { Json, JsonObject } from '../paths/index.js';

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

declare module '../form/index.js' {
  interface FormEventMap<T = JsonObject> {
    submitted: SubmittedEvent<T>;
    'submit-error': SubmitErrorEvent<T>;
  }
}
