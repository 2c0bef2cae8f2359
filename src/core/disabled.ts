import { valueAt, withPaths, type JsonObject } from '../paths/index.js';
import { pathOf, type Plan } from './nodes.js';
import { buildPlan } from './plan.js';
import { readGroup } from './read.js';

/** The fields' data, as if none were disabled. */
export function readAllFields(plan: Plan): JsonObject {
  const filters = { ...plan.settings.filters, enabled: false };
  const { tree, settings } = buildPlan(plan.root, { ...plan.settings, filters });
  return readGroup(tree, settings) as JsonObject;
}

/**
 * The fields' data, with those that `earlier` has and that are disabled now. A page that locks its
 * fields while it saves has not erased them.
 */
export function readDisabledToo(plan: Plan, earlier: JsonObject): JsonObject {
  const data = readGroup(plan.tree, plan.settings) as JsonObject;
  const paths = plan.leftOut.map(pathOf).filter((path) => valueAt(earlier, path) !== undefined);
  return paths.length ? withPaths(data, readAllFields(plan), paths) : data;
}
