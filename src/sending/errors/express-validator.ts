import { isObject, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { messageAt, objectsIn } from './collect.js';

/** `{ errors: [{ path, msg }] }`, or `mapped()` by name. Version 6 says `param` for `path`. */
export const expressValidator = ({ errors }: JsonObject): PathMessage[] =>
  objectsIn(isObject(errors) ? Object.values(errors) : errors).flatMap(({ path, param, msg }) =>
    // Version 6 files a failed `oneOf` under `_error`.
    messageAt(param === '_error' ? '' : (path ?? param), msg),
  );
