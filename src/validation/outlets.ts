import { pathOf, type Plan } from '../core/index.js';
import { parentElementOf } from '../dom/index.js';
import { findOwn, formOf } from '../form/index.js';
import { parseName, pathKey, startsWith, type Path } from '../paths/index.js';
import { perPlaces } from './places.js';

/** The paths of rows and nested forms, to which a `data-error-for` inside them is relative. */
function scopesOf(plan: Plan, prefix: Path, scopes: Map<Element, Path>): Map<Element, Path> {
  for (const group of plan.groups) {
    group.host?.rows!.forEach(([row], i) => scopes.set(row, [...prefix, ...pathOf(group), `${i}`]));
  }
  for (const slot of plan.slots) {
    const { element } = slot.all[0]!;
    const nested = formOf(element);
    if (nested)
      scopesOf(
        nested.plan(),
        scopes.set(element, [...prefix, ...pathOf(slot)]).get(element)!,
        scopes,
      );
  }
  return scopes;
}

/** Each path's `data-error-for` elements. */
export const outletsOf = perPlaces(({ plan }) => {
  const outlets = new Set([
    ...(plan.root as Element).querySelectorAll<HTMLElement>('[data-error-for]'),
    ...findOwn<HTMLElement>(plan, '[data-error-for]'),
  ]);
  const scopes = scopesOf(plan, [], new Map());
  const byPath = new Map<string, HTMLElement[]>();
  for (const outlet of outlets) {
    const path = parseName(outlet.dataset.errorFor!, plan.settings.notation).filter(Boolean);
    let scope: Element | null = outlet;
    while (scope && !scopes.has(scope) && (scope === outlet || !formOf(scope)))
      scope = parentElementOf(scope);
    // An unnamed form inside this one keeps its outlets to itself.
    if (scope && scope !== plan.root && !scopes.has(scope)) continue;
    const prefix = scopes.get(scope!) ?? [];
    const key = pathKey(prefix.length && startsWith(path, prefix) ? path : [...prefix, ...path]);
    byPath.set(key, [...(byPath.get(key) ?? []), outlet]);
  }
  return byPath;
});
