import type { Plan } from '../core/index.js';
import { formOf, type Fault, type FieldsAt, type PathMessage } from '../form/index.js';
import { pathKey, type Path } from '../paths/index.js';
import { perPlaces, placesOf } from './places.js';

// Servers say `FirstName` for `first_name`, and Rails says `lines` for `lines_attributes`.
const looseKey = (path: Path): string =>
  pathKey(path.map((key) => key.replace(/_attributes$|[_-]/g, '').toLowerCase()));

/** Finds the fields that a message's path means. */
const pathMatcher = perPlaces(({ all }): ((path: Path) => FieldsAt[]) => {
  const index = (keys: (path: Path) => string[]): Map<string, FieldsAt[]> => {
    const map = new Map<string, FieldsAt[]>();
    for (const entry of all) {
      for (const key of keys(entry.path)) {
        if (!map.has(key)) map.set(key, []);
        map.get(key)!.push(entry);
      }
    }
    return map;
  };
  const exact = index((path) => [pathKey(path)]);
  const loose = index((path) => [looseKey(path)]);
  // Rails leaves the model's name, as in `order[email]`, out of its errors.
  const unwrapped = index((path) => [looseKey(path.slice(1))]);
  const under = index((path) => path.map((_, length) => pathKey(path.slice(0, length))));

  const at = (path: Path): FieldsAt[] | undefined => {
    const only = (found?: FieldsAt[]): FieldsAt[] | undefined => (found?.[1] ? undefined : found);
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
      found = at(path.slice(0, length))?.filter(({ fields }) => !formOf(fields[0]!.element));
    }
    return found ?? [];
  };
});

/** Puts messages on the fields at their paths. */
export function locate(plan: Plan, messages: PathMessage[]): Fault[] {
  if (!messages.length) return [];
  const places = placesOf(plan);
  const find = pathMatcher(places);
  return messages.map(({ path, message, key }) => {
    const found = find(path);
    const fields = found.flatMap((entry) => entry.fields);
    const shown = fields.filter(({ kind }) => kind !== 'hidden');
    const elements = (shown.length ? shown : fields).map(({ element }) => element);
    const depth = places.byElement.get(elements[0]!)?.path.length ?? 0;
    const isOne = found.length === 1 && depth <= path.length + 1;
    return { elements, message, key, path, above: isOne ? 0 : Math.max(0, depth - path.length) };
  });
}
