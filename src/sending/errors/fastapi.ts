import { toList, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { messageAt, objectsIn } from './collect.js';

/** `{ detail: [{ loc: ["body", "lines", 0, "sku"], msg }] }`, from Pydantic 1 or 2. */
export const fastApi = ({ detail }: JsonObject): PathMessage[] =>
  objectsIn(detail).flatMap(({ loc, msg, type }) => {
    const keys = toList(loc).filter(
      (key, i) => key !== '__root__' && (i || (key !== 'body' && key !== 'query')),
    );
    // For JSON that doesn't parse, `loc` is a position in the text.
    const isSyntax = type === 'json_invalid' || type === 'value_error.jsondecode';
    return messageAt(isSyntax && typeof keys[0] === 'number' ? [] : keys, loc && msg);
  });
