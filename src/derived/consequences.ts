import { pathOf, type Plan } from '../core/index.js';
import { equal, own, withPaths, type JsonObject, type Path } from '../paths/index.js';

/** Where two values part on the way down a path, unless one has a row that the other lacks. */
function partingOf(path: Path, a: unknown, b: unknown): Path | undefined {
  for (const [i, key] of path.entries()) {
    const isRow = Array.isArray(a);
    [a, b] = [own(a, key), own(b, key)];
    if (a === undefined || b === undefined)
      return a === b || isRow ? undefined : path.slice(0, i + 1);
  }
}

/**
 * The paths at which two values differ, if they differ in nothing but results, and sections that
 * only one of them has. That is how it is when a field, or the code, came after the load.
 */
export function onlyConsequences(plan: Plan, value: JsonObject, loaded: JsonObject): Path[] {
  const paths = [...plan.groups, ...plan.slots].flatMap((node) => {
    const isResult = !node.children && node.computed;
    if (!isResult && !node.conditional) return [];
    const path = pathOf(node);
    const parting = partingOf(path, value, loaded);
    if (parting) return [parting];
    const [now, then] = [value, loaded].map((whole) => path.reduce<unknown>(own, whole));
    return isResult && now !== undefined && then !== undefined && now !== then ? [path] : [];
  });
  return paths.length && equal(withPaths(loaded, value, paths), value) ? paths : [];
}
