import type { JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { messageAt } from './collect.js';

/** The path of a nested object, then class-validator's wording, which names the property. */
const SUBJECT = /^((?:\w+\.)*)(?:each value in |property )?([a-z_]\w*) (?:must|should|has) /;

/** `{ statusCode, message: ["lines.0.sku should not be empty"] }`, from NestJS. */
export const nest = ({ statusCode, message }: JsonObject): PathMessage[] =>
  (statusCode && Array.isArray(message) ? message : []).flatMap((text) => {
    const subject = typeof text === 'string' ? SUBJECT.exec(text) : null;
    return messageAt(subject?.slice(1).join(''), text);
  });
