import { joinsByEvent, type Plan } from '../core/index.js';
import { attribute, elementsOf } from '../dom/index.js';
import { nameOf, type Field } from '../fields/index.js';
import { fieldsByPath } from '../form/index.js';
import { Tally } from '../paths/index.js';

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
  const unlisted = new Set<string>();
  for (const field of fieldsByPath(plan).flatMap((place) => place.fields)) {
    const { element } = field;
    const name = nameOf(element);
    if (!name || field.kind === 'file' || field.rows) continue;
    const isCustom = !others.has(element) && element.localName.includes('-');
    // It may post through inputs inside it, or from a listener that it doesn't show.
    for (const inner of isCustom ? element.querySelectorAll('[name]') : []) others.delete(inner);
    if (isCustom) unlisted.add(name);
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
      if (typeof value !== 'string' || i === start) return true;
      if (unlisted.has(name) && !shared.has(name) && !trailing.has(name)) return false;
      if (i < start) return true;
      if (shared.has(name) || trailing.has(name)) return !leading.take(name);
      return !leading.has(name) && !prefixes.some((prefix) => name.startsWith(prefix));
    })
    .reverse()
    .filter(([name]) => !trailing.take(name));
  for (const name of new Set(data.keys())) data.delete(name);
  for (const entry of kept.reverse()) data.append(...entry);
}
