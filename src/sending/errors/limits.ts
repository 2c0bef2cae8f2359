import { isContainer } from '../../paths/index.js';

/** No field has a longer path. */
export const MAX_KEYS = 32;
const MAX_DEPTH = 40;
const MAX_VALUES = 20_000;
const MAX_CHARACTERS = 1e6;

/** Whether a reply is small and shallow enough to be a list of errors. It stops at a limit. */
export function isWithinLimits(body: unknown): boolean {
  let values = 0;
  let characters = 0;
  const fits = (value: unknown, depth: number, nameLength: number): boolean => {
    // Each message repeats the keys above it, so they count for each.
    characters += nameLength + (typeof value === 'string' ? value.length : 0);
    if (++values > MAX_VALUES || characters > MAX_CHARACTERS || depth > MAX_DEPTH) return false;
    if (Array.isArray(value)) return value.every((item) => fits(item, depth + 1, nameLength));
    return (
      !isContainer(value) ||
      Object.keys(value).every((key) => fits(value[key], depth + 1, nameLength + key.length))
    );
  };
  return fits(body, 0, 0);
}
