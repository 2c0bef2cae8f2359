import { buildPlan, pathOf, slotsByElement, type Plan } from '../../core/index.js';
import { nameOf, rowHost } from '../../fields/index.js';
import type { PathMessage } from '../../form/index.js';
import { parseName, pathKey, type Path } from '../../paths/index.js';
import type { Mark } from './marked.js';

const NO_WORDS = { message: 'The server did not accept this value.', key: 'refused' };

/** The plan of a page's copy of a form, by the rules of the form on screen. */
export function planCopy(copy: Element, { groups, settings }: Plan): Plan {
  const host = groups.find((group) => group.host)?.host;
  if (host) rowHost(host.element)!.mirror?.(copy);
  // No script has run there, so no widget is at work and no filter knows its element.
  return buildPlan(copy, { ...settings, adapters: [], filters: {}, keepUnknown: false });
}

/** Turns the marks in a copy into messages at the paths of the form that was sent. */
export function messagesOf(marks: Mark[], copy: Element, sent: Plan): PathMessage[] {
  const slots = slotsByElement(planCopy(copy, sent));
  const pathTo = (field: Element | undefined): Path => {
    const slot = field && slots.get(field);
    if (slot) return pathOf(slot);
    const name = field && nameOf(field as HTMLElement);
    return name ? parseName(name, sent.settings.notation).filter(Boolean) : [];
  };
  const all = marks.map(({ field, message }) => ({ path: pathTo(field), message }));
  const worded = new Set(all.flatMap(({ path, message }) => (message ? pathKey(path) : [])));
  const unique = new Map<string, PathMessage>();
  for (const { path, message } of all) {
    if (message || !worded.has(pathKey(path)))
      unique.set(pathKey([...path, message]), message ? { path, message } : { path, ...NO_WORDS });
  }
  return [...unique.values()];
}
