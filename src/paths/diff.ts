import { clone, equal, isContainer, isObject, own, type Json, type JsonObject } from './json.js';
import type { Path } from './name.js';

/**
 * The parts of `value` that differ from any of `bases`. Arrays come whole, and a key that
 * `value` no longer has is `null`.
 */
export function diff(value: JsonObject, bases: JsonObject[]): JsonObject {
  const changes: JsonObject = {};
  for (const key of new Set([value, ...bases].flatMap(Object.keys))) {
    const now = own(value, key) as Json | undefined;
    const before = bases.map((base) => own(base, key));
    if (before.every((old) => equal(old, now))) continue;
    changes[key] = isObject(now) && before.every(isObject) ? diff(now, before) : (now ?? null);
  }
  return changes;
}

/** Lays `patch` over `base`. Objects merge; anything else, arrays too, replaces. */
export function merge(base: unknown, patch: unknown): unknown {
  if (patch === undefined) return base;
  if (!isObject(base) || !isObject(patch)) return patch;
  const result: Record<string, unknown> = { ...base };
  for (const key of Object.keys(patch)) result[key] = merge(own(base, key), patch[key]);
  return result;
}

export const valueAt = (value: unknown, path: Path): unknown => path.reduce(own, value);

/** Makes `target` agree with `source` at one path, creating what leads to it. */
function copyPath(target: unknown, source: unknown, [key, ...rest]: Path): void {
  if (key === undefined || !isContainer(target)) return;
  const value = own(source, key);
  if (value === undefined) {
    if (isObject(target) && !rest.length) delete target[key];
  } else if (rest.length && isContainer(own(target, key))) copyPath(target[key], value, rest);
  else target[key] = value;
}

/** A copy of `target` that agrees with `source` at these paths. */
export function withPaths(target: JsonObject, source: JsonObject, paths: Path[]): JsonObject {
  const [copy, from] = [clone(target), clone(source)];
  for (const path of paths) copyPath(copy, from, path);
  return copy;
}
