import {
  buildPlan,
  dataOf,
  pathOf,
  readGroup,
  slotsByElement,
  type Plan,
} from '../../core/index.js';
import { nameOf, rowHost, type Adapter } from '../../fields/index.js';
import type { PathMessage } from '../../form/index.js';
import {
  isObject,
  own,
  parseName,
  pathKey,
  rowTag,
  type Json,
  type JsonObject,
  type Path,
} from '../../paths/index.js';
import { followRows, rowsOf } from '../../record/index.js';
import type { Mark } from './marked.js';

const NO_WORDS = { message: 'The server did not accept this value.', key: 'refused' };

const UNRUN_NUMBER: Adapter = {
  selector: 'smart-number[name][value]',
  read: (element) => element.getAttribute('value'),
};

/** The plan of a page's copy of a form, by the rules of the form on screen. */
export function planCopy(copy: Element, { groups, settings }: Plan): Plan {
  const host = groups.find((group) => group.host)?.host;
  if (host) rowHost(host.element)!.mirror?.(copy);
  // No script has run there, so no widget is at work and no filter knows its element.
  const adapters = [UNRUN_NUMBER];
  return buildPlan(copy, { ...settings, adapters, filters: {}, keepUnknown: false });
}

/** Servers render rows in an order of their own. This finds a copy's path in the value that was sent. */
function pathFinder(copy: unknown, sent: unknown): (path: Path) => Path {
  const places = new Map<unknown, Map<string, string>>();
  const pair = (theirs: Json[], ours: Json[]): Map<string, string> => {
    const key = rowTag(ours)?.key ?? 'id';
    const pairs = followRows(rowsOf([...ours], key), rowsOf([...theirs], key), key);
    return new Map([...pairs].map(([mine, other]) => [`${other.index}`, `${mine.index}`]));
  };
  return (path) => {
    let [theirs, ours] = [copy, sent];
    return path.map((key) => {
      if (
        Array.isArray(theirs) &&
        Array.isArray(ours) &&
        !places.has(theirs) &&
        ours.some(isObject)
      )
        places.set(theirs, pair(theirs as Json[], ours as Json[]));
      const ourKey = places.get(theirs)?.get(key) ?? key;
      [theirs, ours] = [own(theirs, key), own(ours, ourKey)];
      return ourKey;
    });
  };
}

interface Original {
  plan: Plan;
  value: JsonObject;
  paths: Map<string | null, Path>;
}

/** Turns the marks in a copy into messages at the paths of the form that was sent. */
export function messagesOf(marks: Mark[], copy: Element, sent: Original): PathMessage[] {
  const plan = planCopy(copy, sent.plan);
  const slots = slotsByElement(plan);
  const find = pathFinder(readGroup(plan.tree, plan.settings), dataOf(sent.plan, sent.value));
  const pathTo = (field: Element | undefined): Path => {
    const slot = field && slots.get(field);
    if (slot?.parent?.parent) return find(pathOf(slot));
    const name = field && nameOf(field as HTMLElement);
    const parsed = (): Path => parseName(name!, plan.settings.notation).filter(Boolean);
    return name ? (sent.paths.get(name) ?? (slot ? pathOf(slot) : parsed())) : [];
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
