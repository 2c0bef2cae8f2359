import {
  dangerOf,
  isIndex,
  isObject,
  own,
  parseName,
  toList,
  type Json,
  type JsonObject,
  type Path,
  type Settings,
} from '../core/index.js';

/** A button's setting. Custom buttons may have it only as a property. */
export function buttonSetting(button: HTMLElement | null | undefined, name: string): string | null {
  const property = button?.localName.includes('-') && (Reflect.get(button, name) as unknown);
  return button?.getAttribute(name) ?? (property && typeof property === 'string' ? property : null);
}

/** Adds text at a path, and keeps all that is beside it. */
function withText(value: unknown, [key, ...rest]: Path, text: string): Json {
  if (key === undefined)
    return Array.isArray(value)
      ? [...(value as Json[]), text]
      : isObject(value)
        ? { ...value, '': text }
        : text;
  const isList = !key || (Array.isArray(value) && isIndex(key) && +key <= value.length);
  if (!isList) {
    const others = typeof value === 'object' || value === undefined ? value : { '': value };
    return { ...(others as JsonObject), [key]: withText(own(value, key), rest, text) };
  }
  const list = [...toList(value)] as Json[];
  const index = key ? +key : list.length;
  list[index] = withText(list[index], rest, text);
  return list;
}

/** The value, with the pressed button's name and value in it. */
export function withButton(
  value: JsonObject,
  button: HTMLElement | null,
  settings: Settings,
): Json {
  const name = buttonSetting(button, 'name');
  const path = name ? parseName(name, settings.notation) : [];
  if (!path[0] || dangerOf(path)) return value;
  return withText(value, path, buttonSetting(button, 'value') ?? '');
}
