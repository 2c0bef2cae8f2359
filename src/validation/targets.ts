import { isRemoved } from '../dom/index.js';
import type { FieldsAt } from '../form/index.js';
import {
  clone,
  equal,
  own,
  parseName,
  startsWith,
  valueAt,
  type Json,
  type JsonObject,
  type Path,
} from '../paths/index.js';
import { perPlaces, type Places } from './places.js';

const found = perPlaces(() => new Map<string, FieldsAt[]>());

/** The fields that a name means, in which `[]` is any row. A list may be named `tags[]` too. */
export function targetsOf(places: Places, name: string): FieldsAt[] {
  const known = found(places);
  if (!known.has(name)) {
    const pattern = parseName(name, places.plan.settings.notation);
    const matches = ({ path, fields }: FieldsAt): boolean => {
      const isList = fields[0]!.kind === 'list' || fields[0]!.path.at(-1) === '';
      const keys = isList && path.length < pattern.length && !pattern.at(-1) ? [...path, ''] : path;
      return keys.length === pattern.length && startsWith(keys, pattern);
    };
    known.set(name, places.all.filter(matches));
  }
  return known.get(name)!;
}

/** Whether a pattern leads into a list that has no rows for now. */
export function isVacant(data: unknown, [key, ...rest]: Path): boolean {
  if (key === undefined) return false;
  if (key) return isVacant(own(data, key), rest);
  return Array.isArray(data) && data.every((row) => isVacant(row, rest));
}

export const isSwitchedOff = ({ fields }: FieldsAt): boolean =>
  fields.every(
    ({ element, disabled }) => disabled || element.matches(':disabled') || isRemoved(element),
  );

/** A field's value. Files are in no record, so for a file input it is the chosen ones. */
export const valueOfField = ({ path, fields }: FieldsAt, data: JsonObject): unknown =>
  fields[0]!.kind === 'file'
    ? fields.flatMap(({ element }) => [...((element as HTMLInputElement).files ?? [])])
    : clone(valueAt(data, path) as Json);

export function isSameValue(a: unknown, b: unknown): boolean {
  const [first, second] = [a, b] as unknown[][];
  return first?.[0] instanceof File
    ? first.length === second!.length && first.every((file, i) => file === second![i])
    : equal(a, b);
}
