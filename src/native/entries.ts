import { postedValue, type Plan } from '../core/index.js';
import { attribute, elementsOf } from '../dom/index.js';
import { isFormAssociated, nameOf, type Field } from '../fields/index.js';
import { fieldsByPath } from '../form/index.js';
import { flatten, Tally } from '../paths/index.js';

/** A control that isn't form-associated may add its entries from a `formdata` listener, as we do. */
const joinsByEvent = (element: Element): boolean =>
  element.localName.includes('-') && !isFormAssociated(element) && 'form' in element;

/** Adds the fields that the browser would miss: regions, adapters, and those in other trees. */
export function addMissing(data: FormData, plan: Plan, form: HTMLFormElement): void {
  const listed = new Set(elementsOf(form));
  for (const slot of plan.slots) {
    for (const field of slot.live ? slot.fields : []) {
      const { element } = field;
      const name = nameOf(element) ?? field.name;
      const submitsItself = listed.has(element)
        ? element.hasAttribute('name')
        : joinsByEvent(element) && data.has(name);
      if (submitsItself) continue;
      const value = postedValue(field, slot);
      for (const entry of flatten({ [name]: value })) data.append(...entry);
    }
  }
}

function entryCount({ element, kind, disabled }: Field): number {
  if (disabled) return 0;
  if (kind === 'checkbox' || kind === 'radio') return +!!(element.checked ?? element.selected);
  return kind === 'list'
    ? ((element as HTMLSelectElement).selectedOptions ?? (element.value as unknown[] | null) ?? [])
        .length
    : 1;
}

/**
 * Puts fresh JSON in the form's own entry, and removes its fields' entries. A field outside may
 * share a name with one inside, and keeps its entry.
 */
export function replaceWithJson(
  data: FormData,
  plan: Plan,
  form: HTMLFormElement,
  own: { name: string; stale: string | undefined; fresh: string },
): void {
  const others = new Set(elementsOf(form));
  // The browser's entries for our fields follow our own; those of `formdata` listeners come last.
  const [leading, trailing] = [new Tally(), new Tally()];
  const prefixes: string[] = [];
  for (const field of fieldsByPath(plan).flatMap((place) => place.fields)) {
    const { element } = field;
    const name = nameOf(element);
    if (!name || field.kind === 'file' || field.rows) continue;
    const counts = others.delete(element)
      ? element.hasAttribute('name') && leading
      : joinsByEvent(element) && trailing;
    if (counts) counts.add(name, entryCount(field));
    if (counts && !field.adapter.native) prefixes.push(`${name}[`, `${name}.`);
  }
  const shared = new Set([...others].map((element) => attribute(element, 'name')));

  const entries = [...data];
  const start = entries.findIndex(([name, value]) => name === own.name && value === own.stale);
  const kept = entries
    .map(([name, value], i): [string, FormDataEntryValue] => [
      name,
      i === start ? own.fresh : value,
    ])
    .filter(([name, value], i) => {
      if (i <= start || typeof value !== 'string') return true;
      if (shared.has(name) || trailing.has(name)) return !leading.take(name);
      return !leading.has(name) && !prefixes.some((prefix) => name.startsWith(prefix));
    })
    .reverse()
    .filter(([name]) => !trailing.take(name));
  for (const name of new Set(data.keys())) data.delete(name);
  for (const entry of kept.reverse()) data.append(...entry);
}
