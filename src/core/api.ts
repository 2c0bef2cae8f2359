import {
  flatten,
  formDataOf,
  isContainer,
  toJson,
  type Entries,
  type JsonObject,
} from '../paths/index.js';
import type { Plan } from './nodes.js';
import { resolveSettings, type Options } from './options.js';
import { buildPlan } from './plan.js';
import { applyHook, read } from './read.js';
import { toRecord } from './record.js';
import { write, type WriteOptions } from './write.js';

type Root = Element | ShadowRoot;

function planOf(root: Root, options?: Options, flat?: boolean): Plan {
  if (!root?.nodeType) throw new TypeError('Expected an element or a shadow root');
  const settings = resolveSettings(root, options);
  settings.asSubmitted = flat && settings.checkboxes !== 'boolean';
  return buildPlan(root, settings);
}

/** Reads the fields under `root` into a nested object. */
export const serialize = <T = JsonObject>(root: Root, options?: Options): T =>
  read(planOf(root, options)) as T;

/** Fills the fields under `root` from an object or its JSON text. */
export function populate(
  root: Root,
  value: object | string | null,
  options?: Options & WriteOptions,
): void {
  let first: Plan | undefined = planOf(root, options);
  const record = applyHook(first, 'beforePopulate', toRecord(value, root));
  for (const warning of first.warnings) warning();
  write(
    () => {
      const plan = first ?? planOf(root, options);
      first = undefined;
      return plan;
    },
    record,
    options,
  );
}

/**
 * Name and value pairs, from a value or straight from an element. An element's checkboxes come
 * as the browser submits them, or as `true` and `false` with `checkboxes: 'boolean'`.
 */
export function toEntries(source: object, options?: Options): Entries {
  const value =
    typeof Node === 'function' && source instanceof Node
      ? read(planOf(source as Root, options, true))
      : toJson(source);
  if (!isContainer(value)) throw new TypeError('Expected an element or an object');
  return flatten(value);
}

export const toSearchParams = (source: object, options?: Options): URLSearchParams =>
  new URLSearchParams(toEntries(source, options));

export const toFormData = (source: object, options?: Options): FormData =>
  formDataOf(toEntries(source, options));
