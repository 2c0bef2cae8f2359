import type { PathMessage } from '../form/index.js';
import { isObject, type Json } from '../paths/index.js';
import { isWithinLimits, MAX_KEYS } from './errors/limits.js';
import { READERS } from './errors/readers.js';

/** The messages in a 400 or 422 reply, by the first reader that finds any. */
export function fieldErrors(body: Json): PathMessage[] {
  const reply = Array.isArray(body) ? { errors: body } : body;
  if (!isObject(reply) || !isWithinLimits(reply)) return [];
  for (const read of READERS) {
    const found = read(reply);
    if (found.length) return found.some(({ path }) => path.length > MAX_KEYS) ? [] : found;
  }
  return [];
}
