import {
  isHeld,
  looksSame,
  own,
  pathOf,
  writeSlot,
  type JsonObject,
  type Path,
  type Plan,
  type PlanNode,
  type Slot,
} from '../core/index.js';

export const valueAt = (value: JsonObject, path: Path): unknown => path.reduce<unknown>(own, value);

const isInRow = ({ parent }: PlanNode): boolean => !!parent && (!!parent.host || isInRow(parent));

/** The slots of `plan` that have a field which `other` lacks, or knows by another name. */
function slotsNotIn(plan: Plan, other: Plan): Slot[] {
  const names = new Map(
    other.slots.flatMap(({ all }) => all.map((field) => [field.element, field.name])),
  );
  return plan.slots.filter(
    (slot) => !isInRow(slot) && slot.all.some(({ element, name }) => names.get(element) !== name),
  );
}

/**
 * Lit and Vue may set the value first, and then replace or rename the fields to match it. This
 * gives those fields their part again, and returns the paths at which the structure changed.
 */
export function followRender(plan: Plan, loadedInto: Plan, data: JsonObject): Path[] {
  const fresh = slotsNotIn(plan, loadedInto);
  for (const slot of fresh) {
    const part = valueAt(data, pathOf(slot));
    if (part !== undefined && slot.fields[0]) writeSlot(slot, part, { settings: plan.settings });
  }
  return [...fresh, ...slotsNotIn(loadedInto, plan)].map((slot) => {
    // An array that changed its length is taken whole.
    let whole: PlanNode = slot;
    for (let node = slot.parent; node; node = node.parent) if (node.form === 'array') whole = node;
    return pathOf(whole);
  });
}

/** The paths where a held value found its option. A 3 that becomes "3" that way is no edit. */
export function settledPaths(plan: Plan, read: () => JsonObject, pristine: JsonObject): Path[] {
  const held = plan.slots.filter(isHeld).map(pathOf);
  const now = held.length ? read() : {};
  return held.filter((path) => looksSame(valueAt(now, path), valueAt(pristine, path)));
}

/** Tells which fields were in the markup all along, and only now are upgraded. */
export class Upgrades {
  #waiting = new WeakSet<Element>();

  paths(plan: Plan, customElements: Element[]): Path[] {
    if (!customElements.length) return [];
    const upgraded = [...plan.groups, ...plan.slots].filter((node) => {
      const field = node.children ? node.host : node.all[0];
      return field && this.#waiting.delete(field.element);
    });
    for (const element of customElements)
      if (!element.matches(':defined')) this.#waiting.add(element);
    return upgraded.map(pathOf);
  }
}
