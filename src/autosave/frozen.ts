import { pathOf, type Plan } from '../core/index.js';
import { pathKey, valueAt, withPaths, type JsonObject } from '../paths/index.js';

/**
 * A page that disables fields, as during a submit, doesn't mean to erase them on the server, so
 * they are saved with the value that they last had. Those that an edit switched off are left out.
 */
export class FrozenFields {
  #paths = new Set<string>();

  keep(plan: Plan, value: JsonObject, before: JsonObject, byEdit: boolean): JsonObject {
    const off = plan.leftOut
      .map(pathOf)
      .filter((path) => !byEdit || this.#paths.has(pathKey(path)));
    this.#paths = new Set(off.map(pathKey));
    // File inputs and excluded fields are always off, and must not cost two copies for each key.
    if (off.every((path) => valueAt(before, path) === undefined)) return value;
    return withPaths(value, before, off);
  }
}
