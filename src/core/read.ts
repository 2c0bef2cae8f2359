import { causeOf, recall, reportOnce } from '../fields/index.js';
import {
  isBlank,
  isContainer,
  own,
  tagRows,
  toJson,
  type Json,
  type JsonObject,
} from '../paths/index.js';
import { readSlot } from './held.js';
import { awaitedPart, leftoverOf } from './leftovers.js';
import { groupAsLoaded, wasLoaded } from './lossless.js';
import type { Group, Plan, PlanNode } from './nodes.js';
import type { Settings } from './options.js';
import { tagOf } from './row-identity.js';

function addUnknown(target: unknown, unknown: unknown): void {
  if (!isContainer(target) || !isContainer(unknown)) return;
  for (const [key, value] of Object.entries(unknown)) {
    if (own(target, key) !== undefined) addUnknown(target[key], value);
    else if (Array.isArray(target)) target.push(toJson(value));
    else target[key] = toJson(value);
  }
}

function readNode(node: PlanNode, settings: Settings): Json | undefined {
  if (node.children) {
    const value = readGroup(node, settings);
    return settings.lossless ? groupAsLoaded(node, value) : value;
  }
  const value = node.live ? readSlot(node, settings) : null;
  if (settings.empty !== 'null' || wasLoaded(node, value)) return value;
  const nulled = (item: Json | undefined): Json => (item === '' ? null : item!);
  return node.form === 'list' && Array.isArray(value) ? value.map(nulled) : nulled(value);
}

export function readGroup(group: Group, settings: Settings): Json {
  let result: Json;
  if (group.form === 'array') {
    result = group.shown.map((child) => readNode(child, settings) ?? null);
    const surplus = group.host && recall(group.host.element).surplusRows;
    if (surplus) result = result.concat(toJson(surplus));
    tagRows(result, tagOf(group));
  } else {
    result = {};
    const omit = settings.empty === 'omit';
    for (const child of group.shown) {
      const value = readNode(child, settings);
      if (value !== undefined && !(omit && isBlank(value) && !wasLoaded(child, value)))
        result[child.key] = value;
    }
  }
  if (settings.keepUnknown) addUnknown(result, leftoverOf(group));
  else for (const { path } of group.awaited ?? []) addUnknown(result, awaitedPart(group, path));
  if (group.seed?.live) addUnknown(result, readSlot(group.seed, settings));
  return result;
}

/** Runs a user's hook on a copy, so that a hook that throws leaves the value whole. */
export function applyHook(
  { root, settings }: Plan,
  name: 'afterSerialize' | 'beforePopulate',
  value: JsonObject,
): JsonObject {
  if (!settings[name]) return value;
  const keepDates = name === 'beforePopulate';
  try {
    const copy = toJson(value, undefined, keepDates) as JsonObject;
    return toJson(settings[name](copy) ?? copy, undefined, keepDates) as JsonObject;
  } catch (error) {
    reportOnce(root, 'hook-error', `went on without ${name}, which threw: ${causeOf(error)}`);
    return value;
  }
}

/** What the fields gave for each value that `afterSerialize` made. */
const sources = new WeakMap<JsonObject, JsonObject>();

/** The value for data in the fields' own shape. */
export function valueOf(plan: Plan, data: JsonObject): JsonObject {
  const value = applyHook(plan, 'afterSerialize', data);
  if (value !== data) sources.set(value, data);
  return value;
}

/** The reverse of `valueOf`. */
export const dataOf = (plan: Plan, value: JsonObject): JsonObject =>
  plan.settings.afterSerialize
    ? (sources.get(value) ?? applyHook(plan, 'beforePopulate', value))
    : value;

export function read(plan: Plan): JsonObject {
  for (const warning of plan.warnings) warning();
  return valueOf(plan, readGroup(plan.tree, plan.settings) as JsonObject);
}
