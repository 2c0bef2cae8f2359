import type { Json, JsonObject } from '../paths/index.js';
import type { Reason } from '../sending/index.js';

export interface SaveDetail {
  /** The form's whole value. */
  value: JsonObject;
  /** What the scope and data steps made of it. */
  data: unknown;
}

export interface SavedDetail extends SaveDetail {
  /** Its body is still unread. */
  response?: Response;
  /** The reply's body: JSON, else text, else `null`; or what a custom `save` resolved with. */
  result?: Json;
}

export interface SaveErrorDetail extends Partial<SavedDetail> {
  value: JsonObject;
  error: Error;
  /** None if one of the page's own steps threw before anything was sent. */
  reason?: Reason;
  /** The messages that the server sent, by field name; `''` for those with no field. */
  errors: Record<string, string>;
  /** Whether another attempt follows by itself. */
  retrying: boolean;
}

export interface AutosaveEventMap {
  /** The value differs from before, by any edit. */
  modified: CustomEvent<JsonObject>;
  /** An edit was committed, as by leaving a field. */
  changed: CustomEvent<JsonObject>;
  save: CustomEvent<SaveDetail>;
  saved: CustomEvent<SavedDetail>;
  'save-error': CustomEvent<SaveErrorDetail>;
}

export type Emit = <K extends keyof AutosaveEventMap>(
  type: K,
  detail: AutosaveEventMap[K]['detail'],
) => boolean;
