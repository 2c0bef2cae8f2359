import { isObject, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { collect, collectNamed } from './collect.js';

/** `errors` by name (Rails, Laravel, ASP.NET) or as a list of issues (RFC 9457, Spring). */
export function listed(body: JsonObject): PathMessage[] {
  const errors = body.errors ?? body['invalid-params'];
  return isObject(errors) ? collectNamed(Object.entries(errors)) : collect(errors);
}
