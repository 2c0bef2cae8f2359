import { isObject, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { collect, objectsIn } from './collect.js';

/** Zod's flattened `{ formErrors, fieldErrors }`, alone or under `errors` or `error`. */
export const zod = (body: JsonObject): PathMessage[] =>
  objectsIn([body, body.errors, body.error]).flatMap(({ formErrors, fieldErrors }) =>
    isObject(fieldErrors) ? [...collect(formErrors), ...collect(fieldErrors)] : [],
  );
