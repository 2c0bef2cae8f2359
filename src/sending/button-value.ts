import type { Settings } from '../core/index.js';
import { buttonSetting } from '../dom/index.js';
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
} from '../paths/index.js';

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
