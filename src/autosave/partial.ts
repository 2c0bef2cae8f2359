import { isObject, own, type JsonObject } from '../paths/index.js';

/** One part of what Rails assembles into a date or a time, as in `due_on(2i)`. */
const PART = /\(\d+[if]?\)$/;

function withWholeDates(changes: JsonObject, value: JsonObject): JsonObject {
  const stems = new Set(
    Object.keys(changes).flatMap((key) => (PART.test(key) ? key.replace(PART, '') : [])),
  );
  const result = { ...changes };
  for (const [key, whole] of Object.entries(value)) {
    const part = own(changes, key);
    if (isObject(part) && isObject(whole)) result[key] = withWholeDates(part, whole);
    else if (PART.test(key) && stems.has(key.replace(PART, ''))) result[key] = whole;
  }
  return result;
}

/** Adds to a value's changes what a server can't read them without. */
export const completed = (changes: JsonObject, value: JsonObject): JsonObject => ({
  ...(value._method !== undefined && { _method: value._method }),
  ...withWholeDates(changes, value),
});
