import { elementsOf } from '../control/index.js';
import {
  attribute,
  convert,
  flatten,
  isFormAssociated,
  isTickable,
  nameOf,
  optionOf,
  readRaw,
  type Field,
  type Plan,
} from '../core/index.js';
import { placesOf } from './places.js';

/** Adds the fields that the browser would miss: regions, adapters, and those in other trees. */
export function addMissing(data: FormData, plan: Plan, form: HTMLFormElement): void {
  const listed = new Set(elementsOf(form));
  for (const slot of plan.slots) {
    for (const field of slot.live ? slot.fields : []) {
      const { element } = field;
      const name = nameOf(element) ?? field.name;
      const submitsItself = listed.has(element)
        ? element.hasAttribute('name')
        : // A control that isn't form-associated may join through `formdata`, as we do.
          element.localName.includes('-') &&
          !isFormAssociated(element) &&
          data.has(name) &&
          'form' in element;
      if (submitsItself) continue;
      const raw = readRaw(field, slot);
      if (isTickable(field) && !raw) continue;
      const value = isTickable(field) ? optionOf(field) : convert(field, raw);
      for (const entry of flatten({ [name]: value })) data.append(...entry);
    }
  }
}

function entryCount({ element, kind, disabled }: Field): number {
  if (disabled) return 0;
  if (kind === 'checkbox' || kind === 'radio') return +!!(element.checked ?? element.selected);
  return (element as HTMLSelectElement).selectedOptions?.length ?? 1;
}

/**
 * Puts fresh JSON in the form's own entry, and removes its fields' entries, which follow that one.
 * A field outside may share a name with one inside, and keeps its entry.
 */
export function replaceWithJson(
  data: FormData,
  plan: Plan,
  form: HTMLFormElement,
  own: { name: string; stale: string | undefined; fresh: string },
): void {
  const inside = new Set<Element>();
  const counts = new Map<string, number>();
  const prefixes: string[] = [];
  for (const field of placesOf(plan).flatMap((place) => place.fields)) {
    const name = nameOf(field.element);
    if (!name || field.kind === 'file' || field.rows) continue;
    inside.add(field.element);
    counts.set(name, (counts.get(name) ?? 0) + entryCount(field));
    if (!field.adapter.native) prefixes.push(`${name}[`, `${name}.`);
  }
  const outside = new Set(
    elementsOf(form)
      .filter((element) => !inside.has(element))
      .map((element) => attribute(element, 'name')),
  );

  const entries = [...data];
  const start = entries.findIndex(([name, value]) => name === own.name && value === own.stale);
  for (const name of new Set(data.keys())) data.delete(name);
  entries.forEach(([name, value], i) => {
    if (i > start && typeof value === 'string') {
      const count = counts.get(name);
      if (count) counts.set(name, count - 1);
      const isOurs = count !== undefined || prefixes.some((prefix) => name.startsWith(prefix));
      if (outside.has(name) ? count : isOurs) return;
    }
    data.append(name, i === start ? own.fresh : value);
  });
}
