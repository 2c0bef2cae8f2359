import type { JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { collect } from './collect.js';

/** What a reply says of the request as a whole. */
export const general = ({ detail, message, error, title }: JsonObject): PathMessage[] =>
  collect(detail ?? message ?? error ?? title);
