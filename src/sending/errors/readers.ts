import type { JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { expressValidator } from './express-validator.js';
import { fastApi } from './fastapi.js';
import { general } from './general.js';
import { jsonApi } from './json-api.js';
import { keyed } from './keyed.js';
import { listed } from './listed.js';
import { nest } from './nest.js';
import { zod } from './zod.js';

/** Finds the messages of one shape of reply, and none in any other. */
type Reader = (body: JsonObject) => PathMessage[];

/** The strictest come first, as the last three would misread their shapes. */
export const READERS: Reader[] = [
  fastApi,
  expressValidator,
  nest,
  zod,
  jsonApi,
  listed,
  keyed,
  general,
];
