import { attribute } from '../dom/index.js';
import {
  builtInTypes,
  reportOnce,
  type Adapter,
  type FieldSettings,
  type ValueType,
} from '../fields/index.js';
import type { JsonObject, Notation } from '../paths/index.js';

/** Returns whether a field belongs in the value. */
export type Filter = (element: HTMLElement, path: string[]) => boolean;

export interface Options {
  notation?: Notation;
  intKeys?: 'auto' | 'array' | 'object';
  checkboxes?: 'auto' | 'boolean';
  empty?: 'keep' | 'null' | 'omit';
  includeDisabled?: boolean;
  keepUnknown?: boolean;
  /** Fields give back what was loaded, and in its type. Implies `keepUnknown`. */
  lossless?: boolean;
  adapters?: Adapter[];
  types?: Record<string, ValueType | ValueType['read'] | false>;
  /** Built in: `enabled` and `checked`. */
  filters?: Record<string, Filter | boolean>;
  /** Path prefixes. `[]` in one matches any index. */
  include?: string[];
  exclude?: string[];
  splitName?(name: string): string[];
  afterSerialize?(value: JsonObject): object | void;
  beforePopulate?(value: JsonObject): object | void;
}

/** Options with every level applied. */
export interface Settings extends FieldSettings, Omit<Options, keyof FieldSettings> {
  filters: Record<string, Filter | boolean>;
  include: string[];
  exclude: string[];
  /** Reads a lone checkbox as the browser submits it. */
  asSubmitted?: boolean;
}

/** Options for every form on the page. */
export const defaults: Options = {
  adapters: [],
  types: {},
  filters: {},
  include: [],
  exclude: [],
};

const CHOICES = {
  notation: ['auto', 'brackets'],
  intKeys: ['auto', 'array', 'object'],
  checkboxes: ['auto', 'boolean'],
  empty: ['keep', 'null', 'omit'],
};

/** The options that attributes can set, each with its attribute. */
export const ATTRIBUTES = {
  notation: 'notation',
  intKeys: 'int-keys',
  checkboxes: 'checkboxes',
  empty: 'empty',
  includeDisabled: 'include-disabled',
  keepUnknown: 'keep-unknown',
  lossless: 'lossless',
};

/** Types that an opt-in entry added. They survive the replacement of `defaults.types`. */
export const optInTypes: Record<string, ValueType> = {};

function fromAttributes(root: Node | undefined): Options {
  const options: Record<string, unknown> = {};
  for (const [key, name] of root?.nodeType === 1 ? Object.entries(ATTRIBUTES) : []) {
    const text = attribute(root as Element, name);
    if (text !== null) options[key] = key in CHOICES ? text : true;
  }
  return options;
}

/** Applies the page's defaults, then the root's attributes, then each of `levels`. */
export function resolveSettings(
  root: Node | undefined,
  ...levels: (Options | undefined)[]
): Settings {
  const types = Object.assign(Object.create(null) as Settings['types'], builtInTypes, optInTypes);
  const settings: Settings = {
    notation: 'auto',
    adapters: [],
    types,
    filters: {},
    include: [],
    exclude: [],
  };
  for (const level of [defaults, fromAttributes(root), ...levels]) {
    const { adapters, types: added, filters, include, exclude, ...plain } = level ?? {};
    for (const [key, value] of Object.entries(plain)) {
      const choices = CHOICES[key as keyof typeof CHOICES] as unknown[] | undefined;
      if (value == null) continue;
      if (!choices || choices.includes(value)) Object.assign(settings, { [key]: value });
      else if (root)
        reportOnce(root, 'bad-option', `ignores ${key}="${value}". Use ${choices.join(', ')}.`);
    }
    for (const [name, type] of Object.entries(added ?? {})) {
      if (type) types[name] = typeof type === 'function' ? { read: type } : type;
      else delete types[name];
    }
    if (plain.includeDisabled != null) settings.filters.enabled = !plain.includeDisabled;
    Object.assign(settings.filters, filters);
    settings.adapters.unshift(...(adapters ?? []));
    settings.include.push(...(include ?? []));
    settings.exclude.push(...(exclude ?? []));
  }
  if (settings.lossless) settings.keepUnknown = true;
  return settings;
}
