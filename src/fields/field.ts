import { attribute, isSteady, isLocked } from '../dom/index.js';
import { dangerOf, parseName, type Notation, type Path } from '../paths/index.js';
import type { Adapter, FieldAdapter, Kind } from './adapter.js';
import { chooseAdapter } from './choose.js';
import { faulty, type Control } from './custom.js';
import { recall, remember } from './memory.js';
import { builtInTypes, htmlMissing, numberType, type ValueType } from './types.js';

export interface Field {
  element: Control;
  /** The name without its type suffix; inside a row, relative to the row. */
  name: string;
  path: Path;
  kind: Kind;
  adapter: FieldAdapter;
  type: ValueType | undefined;
  /** `data-default-value` */
  fallback: string | null;
  disabled: boolean;
  password?: boolean;
  /** For a row host, each row's element and fields. */
  rows: [Element, Field[]][] | undefined;
}

export interface FieldSettings {
  adapters: Adapter[];
  types: Record<string, ValueType>;
  notation: Notation;
  splitName?(name: string): string[];
}

export type Warn = (element: Node, code: string, message: string, path?: Path) => void;

/** A field as an earlier search found it, in a row of this host or in none. */
export interface Known {
  field: Field;
  localName: Context['localName'];
  /** Its name as the search read it, which in a row doesn't change with the row's place. */
  name: string;
}

export interface Context {
  settings: FieldSettings;
  warn: Warn;
  localName?(element: Element, name: string): string;
  /** Plain native fields from earlier searches. Its owner removes those that changed. */
  known?: WeakMap<Node, Known>;
}

/** A name without its `:type`, and that type's name. */
export function splitType(name: string, { types }: FieldSettings): [string, string?] {
  const colon = name.lastIndexOf(':');
  const suffix = name.slice(colon + 1);
  return colon >= 0 && suffix in types ? [name.slice(0, colon), suffix] : [name];
}

export const pathOfName = (name: string, settings: FieldSettings): Path =>
  (name ? settings.splitName?.(name).map(String) : []) ?? parseName(name, settings.notation);

/** The name that the markup, or a custom element's property, gives. */
export const nameOf = (element: Control): string | null =>
  (element.localName.includes('-') && typeof element.name === 'string' && element.name) ||
  element.getAttribute('name') ||
  element.getAttribute('data-name');

/**
 * Describes an element as a field. `null` means that it is a control but is left out, and
 * `undefined` that it is no field, so that its descendants may be.
 */
export function describe(
  element: Control,
  tag: string,
  context: Context,
): Field | null | undefined {
  const { settings, warn } = context;
  const custom = settings.adapters.find(({ selector }) => element.matches(selector));
  const adapter = chooseAdapter(element, tag, custom);
  if (!adapter) return adapter;

  let name = custom?.key?.(element) ?? nameOf(element);
  // An unnamed form or row host keeps its fields to itself; other unnamed wrappers don't.
  if (!name) return adapter.native || adapter.kind === 'rows' || element.patch ? null : undefined;
  if (adapter.focus ?? adapter.face ?? recall(element).adapter?.face)
    remember(element, 'adapter', adapter);
  name = context.localName?.(element, name) ?? name;

  const local = name;
  const [bare, suffix] = splitType(name, settings);
  const typeName = element.getAttribute('data-value-type') ?? suffix;
  name = bare;
  let path = pathOfName(name, settings);
  if (!context.localName && !path[0]) path = [name];
  const danger = dangerOf(path);
  if (danger) {
    warn(element, 'unsafe-name', `is skipped: its path goes ${danger}. Rename it.`, path);
    return null;
  }

  let type = typeName ? settings.types[typeName] : undefined;
  if (type === builtInTypes.skip) return null;
  if (type === htmlMissing) {
    warn(element, 'unknown-type', "stays plain text until you import 'smart-form/html'.", path);
  } else if (typeName && !type) {
    warn(element, 'unknown-type', `has the unknown type "${typeName}". Add it to \`types\`.`, path);
  }
  const inputType = element.type;
  if (!type && (inputType === 'number' || inputType === 'range')) type = numberType;

  const disabled = attribute(element, 'disabled');
  const field: Field = {
    element,
    name,
    path,
    kind: adapter.kind,
    adapter,
    type,
    fallback: element.getAttribute('data-default-value'),
    disabled:
      (disabled === null || !isLocked(element)) &&
      (!adapter.native && typeof element.disabled === 'boolean'
        ? element.disabled
        : disabled !== null),
    password: inputType === 'password',
    rows: undefined,
  };
  const isPlain = (adapter.native || isSteady(element)) && !adapter.face && !custom;
  // A faulty type is reported with each plan.
  if (isPlain && (!typeName || (settings.types[typeName] && type !== htmlMissing)))
    context.known?.set(element, { field, localName: context.localName, name: local });
  return field;
}

/** A control whose getters throw is still a field, so that a value can be held for it. */
export function describeFaulty(element: Control, context: Context): Field | null {
  const written = attribute(element, 'name') ?? attribute(element, 'data-name');
  if (!written) return null;
  const name = context.localName?.(element, written) ?? written;
  const path = parseName(name, context.settings.notation);
  if (dangerOf(path)) return null;
  const disabled = attribute(element, 'disabled') !== null && !isLocked(element);
  const rest = { type: undefined, fallback: null, rows: undefined };
  return { element, name, path, kind: 'value', adapter: faulty, disabled, ...rest };
}
