import { causeOf, readText, recall, type Field, type Warn } from '../fields/index.js';
import { parseName, startsWith } from '../paths/index.js';
import { isTickable, pathOf, type Group, type Slot } from './nodes.js';
import type { Filter, Settings } from './options.js';
import { optionOf } from './read-slot.js';

const customFilters = (settings: Settings): Filter[] =>
  Object.values(settings.filters).filter((filter) => typeof filter === 'function');

const isFile = ({ kind }: Field): boolean => kind === 'file';
const isDisabled = ({ disabled }: Field): boolean => disabled;

/** A hidden input that posts the value of a disabled field, as servers write a read-only one. */
function standInFor(all: Field[]): Field | undefined {
  const [hidden, another] = all.filter(({ disabled }) => !disabled);
  if (another || hidden?.kind !== 'hidden') return;
  const text = recall(hidden.element).markup ?? hidden.element.value;
  // The input that backs a checkbox has another value than the box.
  const isMirrored = (field: Field): boolean =>
    isTickable(field) ? optionOf(field) === text : field.kind === 'value' && all.length === 2;
  return all.some(isMirrored) ? hidden : undefined;
}

function arrange(slot: Slot, list: boolean, keepDisabled: boolean): void {
  const { all } = slot;
  const standIn =
    !list && !keepDisabled && all.length > 1 && all.some(isDisabled) && standInFor(all);
  if (standIn) {
    slot.form = 'single';
    slot.fields = [standIn];
    return;
  }
  const shown = all.length > 1 ? all.filter(({ kind }) => kind !== 'hidden') : all;
  const kind = shown[0]?.kind;
  if (list || kind === 'list') return;
  if (
    (kind === 'radio' && shown.every((field) => field.kind === kind)) ||
    (kind === 'checkbox' && shown.length === 1)
  ) {
    slot.form = kind;
    slot.fields = shown;
    slot.backing = all.findLast((field) => field.kind === 'hidden');
  } else if (all.length === 1) slot.form = 'single';
}

export interface SlotMaker {
  (fields: Field[], list: boolean, parent: Group, key: string): Slot;
  /** Whether the options admit this field, at this path. */
  admits(field: Field, path: () => string[]): boolean;
}

/** Makes slots, leaving out the fields that the settings leave out. It adds to `checks`. */
export function slotMaker(settings: Settings, warn: Warn, checks?: (() => boolean)[]): SlotMaker {
  const filters = customFilters(settings);
  const [include, exclude] = [settings.include, settings.exclude].map((prefixes) =>
    prefixes.map((prefix) => parseName(prefix, settings.notation)),
  ) as [string[][], string[][]];
  const keepDisabled = settings.filters.enabled === false;

  const inScope = (path: string[], partly?: boolean): boolean =>
    (!include.length ||
      include.some((prefix) => startsWith(path, partly ? prefix.slice(0, path.length) : prefix))) &&
    !exclude.some((prefix) => startsWith(path, prefix));

  const isWanted = ({ element }: Field, path: string[], complain?: Warn): boolean =>
    filters.every((filter) => {
      try {
        return filter(element, [...path]);
      } catch (error) {
        complain?.(element, 'hook-error', `is kept, as a filter threw: ${causeOf(error)}`, path);
        return true;
      }
    });

  const passes = (field: Field, pathTo: () => string[]): boolean => {
    if (field.disabled && !keepDisabled) return false;
    if (!filters.length) return true;
    const path = pathTo();
    const verdict = !!isWanted(field, path, warn);
    // A filter may depend on anything, so it is asked again before each use of the plan.
    checks?.push(() => !!isWanted(field, path) === verdict);
    return verdict;
  };

  const isUnfiltered = !filters.length && !include.length && !exclude.length;

  const narrow = (slot: Slot): void => {
    const path = (): string[] => pathOf(slot);
    const here = path();
    if (!inScope(here)) slot.fields = [];
    if (
      [...include, ...exclude].some(
        (prefix) => prefix.length > here.length && startsWith(here, prefix.slice(0, here.length)),
      )
    ) {
      warn(
        slot.all[0]!.element,
        'bad-option',
        "is one field, which include and exclude can't reach into. Set them on a nested form itself.",
        here,
      );
    }
    const live = slot.fields.filter((field) => passes(field, path));
    slot.live = live.length > 0;
    if (slot.live) slot.fields = live;
  };

  const make = (named: Field[], list: boolean, parent: Group, key: string): Slot => {
    const all = named.some(isFile) ? named.filter((field) => !isFile(field)) : named;
    const slot: Slot = {
      parent,
      key,
      live: false,
      form: 'list',
      all,
      fields: all,
      backing: undefined,
      memory: undefined,
      plain: undefined,
      freeAt: -1,
      children: undefined,
    };
    arrange(slot, list, keepDisabled);
    slot.all = named;
    if (isUnfiltered && all[0] && !all.some(isDisabled)) slot.live = true;
    else narrow(slot);
    const field = slot.form === 'single' && slot.fields[0];
    if (field && field.adapter.read === readText && !field.type && field.fallback === null)
      slot.plain = field.element as HTMLInputElement;
    return slot;
  };
  make.admits = (field: Field, path: () => string[]): boolean =>
    inScope(path(), true) && passes(field, path);
  return make;
}
