import { TRAVELS, type PathMessage } from '../form/index.js';
import { formatName, type Json, type JsonObject } from '../paths/index.js';
import type { Reason } from './judge.js';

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
  reason: Reason;
  /** The messages that the server sent, by field name; `''` for those with no field. */
  errors: Record<string, string>;
}

/** Each field's first message, by its name. */
export const byName = (messages: PathMessage[]): Record<string, string> =>
  Object.fromEntries(messages.toReversed().map(({ path, message }) => [formatName(path), message]));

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
