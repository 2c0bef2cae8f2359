import { fieldEntries, type Plan, type Posted } from '../core/index.js';
import { nameOf } from '../fields/index.js';
import { equal } from '../paths/index.js';

/** What results and the fields of sections post, by name. */
export function derivedEntries({ slots }: Plan): Map<string, Posted> {
  const entries = new Map<string, Posted>();
  for (const slot of slots) {
    for (const field of slot.computed || slot.conditional ? slot.all : []) {
      const name = nameOf(field.element) ?? field.name;
      const own: Posted = slot.computed
        ? [[name, field.element.value as string]]
        : fieldEntries(field, slot);
      entries.set(name, [...(entries.get(name) ?? []), ...(field.disabled ? [] : own)]);
    }
  }
  return entries;
}

/** Corrects entries that the browser collected before conditions and totals had settled. */
export function correctEntries(
  data: FormData,
  before: Map<string, Posted>,
  after: Map<string, Posted>,
): void {
  const texts = (entries: Posted = []): string[] =>
    entries.map(([, value]) => (typeof value === 'string' ? value : value.name));
  for (const [name, entries] of after) {
    if (equal(texts(entries), texts(before.get(name)))) continue;
    data.delete(name);
    for (const entry of entries) data.append(...entry);
  }
}
