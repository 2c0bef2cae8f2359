import { isObject, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { collectNamed } from './collect.js';

/** The members of RFC 9457, and their kin, which name a field only when they hold a list. */
const ENVELOPE = /^(type|title|status|detail|instance|traceId|message|error|code)$/;

/** `{ email: ["is taken"] }`, from Rails, Django and REST framework, or `{ email: "is taken" }`. */
export function keyed(body: JsonObject): PathMessage[] {
  const members = Object.entries(body);
  // Text beside a status or a general message is about the request, as a `timestamp` is.
  const textsAreFields =
    !(body.status ?? body.type ?? body.detail ?? body.message ?? body.error) &&
    members.some(([name, value]) => typeof value === 'string' && !ENVELOPE.test(name));
  return collectNamed(
    members.filter(
      ([name, value]) =>
        textsAreFields || Array.isArray(value) || (isObject(value) && !ENVELOPE.test(name)),
    ),
  );
}
