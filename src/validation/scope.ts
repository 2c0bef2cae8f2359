import { report } from '../fields/index.js';
import type { Form } from '../form/index.js';
import { parseName, startsWith, type Path } from '../paths/index.js';
import { placesOf } from './places.js';

/** A name as the markup would give it, or its keys. */
export function toPath(form: Form, name: unknown, caller: string): Path {
  if (Array.isArray(name)) return name.map(String);
  if (typeof name === 'string') return parseName(name, form.plan().settings.notation);
  throw new TypeError(`${caller} takes a path such as "address.city", and got ${typeof name}.`);
}

export interface Scope {
  /** Whether a field is in it. */
  holds(element: Element): boolean;
  /** Whether a message that found no field is. */
  names(path: Path | undefined): boolean;
}

function isInside(container: Node, element: Element): boolean {
  const { host } = element.getRootNode() as ShadowRoot;
  return (
    Node.prototype.contains.call(container, element) ||
    (!!element.assignedSlot && isInside(container, element.assignedSlot)) ||
    (!!host && isInside(container, host))
  );
}

/** The part of a form inside an element or under a path; `undefined` for all of it. */
export function toScope(form: Form, scope: unknown): Scope | undefined {
  // A method that is used as a listener gets an event.
  if (scope == null || scope === '' || scope === form.element || scope instanceof Event) return;
  if (scope instanceof Node) return { holds: (each) => isInside(scope, each), names: () => false };
  const prefix = toPath(form, scope, 'A scope is an element, or else it');
  const { all } = placesOf(form.plan());
  const names = (path: Path | undefined): boolean => !!path && startsWith(path, prefix);
  // `tags[]` is the list itself, and `lines[].sku` is nothing while there are no rows.
  const stem = prefix.includes('') ? prefix.slice(0, prefix.indexOf('')) : prefix;
  const isList = stem.length === prefix.length - 1;
  const near = all.filter(({ path }) => startsWith(path, stem));
  if (!near.length) report(form.element, 'unknown-path', 'has no fields to validate.', prefix);
  const inside = near.filter(({ path }) => isList || names(path));
  const elements = new Set<Element>(inside.flatMap(({ fields }) => fields.map((f) => f.element)));
  return { holds: (element) => elements.has(element), names };
}
