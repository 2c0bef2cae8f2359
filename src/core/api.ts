import { nameOf } from '../fields/index.js';
import {
  flatten,
  formDataOf,
  isContainer,
  toJson,
  type Entries,
  type JsonObject,
} from '../paths/index.js';
import { withCompanions } from './companions.js';
import { nestEntries, type EntrySource } from './from-entries.js';
import { pathOf, type Plan } from './nodes.js';
import { resolveSettings, type Options } from './options.js';
import { buildPlan } from './plan.js';
import { postedEntries, type Posted } from './posted.js';
import { applyHook, read } from './read.js';
import { toRecord } from './record.js';
import { slotMaker } from './slot.js';
import { write, type WriteOptions } from './write.js';

type Root = Element | ShadowRoot;

export interface EntryOptions extends Options {
  /** With `markup`, an element gives what the browser would post, under the same names. */
  names?: 'brackets' | 'markup';
}

function planOf(root: Root, options?: Options, flat?: boolean): Plan {
  if (!root?.nodeType) throw new TypeError('Expected an element or a shadow root');
  const settings = resolveSettings(root, options);
  settings.asSubmitted = flat && settings.checkboxes !== 'boolean';
  if (settings.asSubmitted) settings.lossless = false;
  return buildPlan(root, settings);
}

/** Reads the fields under `root` into a nested object. */
export const serialize = <T = JsonObject>(root: Root, options?: Options): T =>
  read(planOf(root, options)) as T;

/** Fills the fields under `root` from an object, its JSON text, `FormData` or `URLSearchParams`. */
export function populate(
  root: Root,
  value: object | string | null,
  options?: Options & WriteOptions,
): void {
  let first: Plan | undefined = planOf(root, options);
  const record = applyHook(first, 'beforePopulate', toRecord(value, root, options));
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

/** The entries that the browser would post, without those that the options leave out. */
function markupEntries(root: Root, options: Options): Posted {
  const plan = planOf(root, options);
  const { admits } = slotMaker(plan.settings, () => {});
  const unwanted = new Set(
    plan.slots.flatMap((slot) =>
      slot.all
        .filter((field) => !field.disabled && !admits(field, () => pathOf(slot)))
        .map(({ element }) => nameOf(element)),
    ),
  );
  const form = root instanceof HTMLFormElement ? root : undefined;
  return postedEntries(plan, form).filter(([name]) => !unwanted.has(name));
}

function entriesOf(source: object, options?: EntryOptions): Posted {
  const { names = 'brackets' } = options ?? {};
  if (names !== 'brackets' && names !== 'markup')
    throw new TypeError(`names is "${names as string}". Use brackets or markup`);
  if (typeof Node === 'function' && source instanceof Node) {
    if (names === 'markup') return markupEntries(source as Root, options!);
    const plan = planOf(source as Root, options, true);
    return flatten(withCompanions(plan, read(plan)));
  }
  const value = toJson(source);
  if (!isContainer(value)) throw new TypeError('Expected an element or an object');
  return flatten(value);
}

/**
 * Name and value pairs, from a value or straight from an element. An element's checkboxes come
 * as the browser submits them, or as `true` and `false` with `checkboxes: 'boolean'`.
 */
export const toEntries = (source: object, options?: EntryOptions): Entries =>
  entriesOf(source, options).filter(([, value]) => typeof value === 'string') as Entries;

export const toSearchParams = (source: object, options?: EntryOptions): URLSearchParams =>
  new URLSearchParams(toEntries(source, options));

/** With `names: 'markup'`, it has the files too. */
export const toFormData = (source: object, options?: EntryOptions): FormData =>
  formDataOf(entriesOf(source, options));

/** The reverse of `toEntries`: a nested object from `FormData`, `URLSearchParams` or pairs. */
export function fromEntries<T = JsonObject>(entries: EntrySource, options?: Options): T {
  if (typeof entries !== 'object' || !entries?.[Symbol.iterator])
    throw new TypeError('Expected FormData, URLSearchParams, or pairs of a name and a value');
  return nestEntries(entries, resolveSettings(undefined, options), (what) => {
    throw new TypeError(`Cannot follow ${what}`);
  }) as T;
}
