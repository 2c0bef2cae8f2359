import { attribute, LENT } from '../dom/index.js';
import { dangerOf, parseName, type Notation, type Path } from '../paths/index.js';
import type { Adapter, FieldAdapter, Kind } from './adapter.js';
import { customAdapter, valued, type Control } from './custom.js';
import { foreign } from './frameworks.js';
import { isButtonType, nativeAdapter } from './native.js';
import { region } from './region.js';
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

export interface Context {
  settings: FieldSettings;
  warn: Warn;
  localName?(element: Element, name: string): string;
  /** Plain native fields from earlier searches. Its owner removes those that changed. */
  known?: WeakMap<Node, Field>;
}

function builtInAdapter(element: Control, tag: string): FieldAdapter | undefined {
  if (tag === 'input' || tag === 'select' || tag === 'textarea') {
    const type = element.type as string;
    return isButtonType(type) ? undefined : nativeAdapter(type);
  }
  const custom = tag.includes('-');
  if (custom && isButtonType(element.type)) return;
  return (
    (custom && customAdapter(element)) ||
    // A locked region keeps its place in the value, as a read-only input does.
    (element.hasAttribute('contenteditable') ? region : undefined)
  );
}

const withFallback = (custom: Adapter, base: FieldAdapter): FieldAdapter =>
  custom.read || custom.write
    ? {
        ...foreign,
        kind: 'value',
        read: (element) => (custom.read ? custom : base).read!(element),
        write: (element, value) => (custom.write ? custom : base).write!(element, value ?? null),
      }
    : base;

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
  let adapter = builtInAdapter(element, tag);
  if (custom) adapter = withFallback(custom, adapter ?? valued);
  if (!adapter) return;

  let name = custom?.key?.(element) ?? nameOf(element);
  // An unnamed form or row host keeps its fields to itself; other unnamed wrappers don't.
  if (!name) return adapter.native || adapter.kind === 'rows' || element.patch ? null : undefined;
  name = context.localName?.(element, name) ?? name;

  let typeName = element.getAttribute('data-value-type');
  const colon = name.lastIndexOf(':');
  if (colon >= 0 && name.slice(colon + 1) in settings.types) {
    typeName ??= name.slice(colon + 1);
    name = name.slice(0, colon);
  }
  let path =
    (name ? settings.splitName?.(name).map(String) : []) ?? parseName(name, settings.notation);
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
      disabled !== LENT &&
      (!adapter.native && typeof element.disabled === 'boolean'
        ? element.disabled
        : disabled !== null),
    password: inputType === 'password',
    rows: undefined,
  };
  if (adapter.native && !typeName) context.known?.set(element, field);
  return field;
}
