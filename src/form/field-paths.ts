import { pathOf, type Plan } from '../core/index.js';
import type { Field } from '../fields/index.js';
import { pathKey, type Path } from '../paths/index.js';
import { faceOf } from './face.js';

/** A path in the value, and the elements that answer for it. */
export interface Place {
  path: Path;
  fields: Field[];
  /** The path of the nested form that holds it. */
  prefix: Path;
}

/** Every field and row host under its full path, through nested forms too. */
export function placesOf(plan: Plan, prefix: Path = []): Place[] {
  const places: Place[] = [];
  for (const node of [...plan.groups, ...plan.slots]) {
    const fields = node.children ? node.host && [node.host] : node.all;
    if (!fields) continue;
    const path = [...prefix, ...pathOf(node)];
    places.push({ path, fields, prefix });
    const nested = node.live && faceOf(fields[0]!.element);
    if (nested) for (const place of placesOf(nested.plan(), path)) places.push(place);
  }
  return places;
}

// Servers say `FirstName` for `first_name`, and Rails says `lines` for `lines_attributes`.
const looseKey = (path: Path): string =>
  pathKey(path.map((key) => key.replace(/_attributes$|[_-]/g, '').toLowerCase()));

/** Finds the fields that a message's path means. */
export function placeFinder(places: Place[]): (path: Path) => Place[] {
  const index = (keys: (path: Path) => string[]): Map<string, Place[]> => {
    const map = new Map<string, Place[]>();
    for (const place of places) {
      for (const key of keys(place.path)) {
        if (!map.has(key)) map.set(key, []);
        map.get(key)!.push(place);
      }
    }
    return map;
  };
  const exact = index((path) => [pathKey(path)]);
  const loose = index((path) => [looseKey(path)]);
  // Rails leaves the model's name, as in `order[email]`, out of its errors.
  const unwrapped = index((path) => [looseKey(path.slice(1))]);
  const under = index((path) => path.map((_, length) => pathKey(path.slice(0, length))));

  const at = (path: Path): Place[] | undefined => {
    const only = (found?: Place[]): Place[] | undefined => (found?.[1] ? undefined : found);
    return (
      exact.get(pathKey(path)) ??
      only(loose.get(looseKey(path))) ??
      only(unwrapped.get(looseKey(path)))
    );
  };
  return (path) => {
    let found = path.length ? (at(path) ?? under.get(pathKey(path))) : [];
    // A path may go on inside a field's value, as to one item of a list.
    for (let length = path.length - 1; !found && length > 0; length--) {
      found = at(path.slice(0, length))?.filter(({ fields }) => !faceOf(fields[0]!.element));
    }
    return found ?? [];
  };
}
