import { isObject, parseName, toList, type JsonObject, type Path } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';

/** ASP.NET's root, and the keys under which Rails and Django file what is about no one field. */
const NO_FIELD = /^(\$\.?|(base|__all__|non_field_errors)$)/;

/** Reads a field's name or a JSON Pointer. */
function toPath(name: string): Path {
  if (/^#?\//.test(name)) {
    let pointer = name;
    try {
      if (name[0] === '#') pointer = decodeURIComponent(name);
    } catch {
      // A stray % is taken literally.
    }
    return pointer
      .replace(/^#?\/(data\/(attributes|relationships)\/)?/, '')
      .split('/')
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  name = name.replace(NO_FIELD, '');
  return name ? parseName(name) : [];
}

/** The message, if it is one, at a name, a pointer or a list of keys. */
export const messageAt = (where: unknown, message: unknown): PathMessage[] =>
  typeof message === 'string' && message
    ? [{ path: typeof where === 'string' ? toPath(where) : toKeys(where), message }]
    : [];

const toKeys = (where: unknown): Path =>
  toList(where).flatMap((key) => (typeof key === 'object' ? [] : `${key as string}`));

/** The objects in a list. */
export const objectsIn = (list: unknown): JsonObject[] => toList(list).filter(isObject);

/** Reads `{ detail, pointer }`, `{ name, reason }`, `{ field, defaultMessage }` and the like. */
export function asIssue(item: JsonObject): PathMessage[] | undefined {
  const message = item.detail ?? item.reason ?? item.message ?? item.defaultMessage;
  const source = isObject(item.source) ? item.source : item;
  if (typeof message === 'string')
    return messageAt(source.pointer ?? item.field ?? item.path ?? item.name, message);
}

/** The messages in a text, an issue, or any nest of lists and names around those. */
export function collect(value: unknown): PathMessage[] {
  if (isObject(value)) return asIssue(value) ?? collectNamed(Object.entries(value));
  if (!Array.isArray(value)) return messageAt('', value);
  // REST framework lists one object for each row, empty if the row is valid.
  return value.flatMap((item, i) =>
    isObject(item) && !asIssue(item) ? collectNamed([[`${i}`, item]]) : collect(item),
  );
}

export const collectNamed = (members: [name: string, value: unknown][]): PathMessage[] =>
  members.flatMap(([name, value]) =>
    collect(value).map(({ path, message }) => ({ path: [...toPath(name), ...path], message })),
  );
