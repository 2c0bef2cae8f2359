import { recall, remember } from '../fields/index.js';
import { equal, pathKey, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { heldValue, release, writeSlot } from './held.js';
import { leftoverOf } from './leftovers.js';
import { pathOf, type Plan, type PlanNode, type Slot } from './nodes.js';
import { write } from './write.js';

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
function followRender(plan: Plan, loadedInto: Plan, data: JsonObject): Path[] {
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

/** Keeps a held value with its slot, when the slot's first field is joined or replaced by another. */
function followHeld(plan: Plan, before: Plan): boolean {
  const holding = before.slots.filter((slot) => heldValue(slot) !== undefined);
  if (!holding.length) return false;
  const byPath = new Map(plan.slots.map((slot) => [pathKey(pathOf(slot)), slot]));
  const indexOf = new Map(
    plan.slots.flatMap(({ all }, i) => all.map(({ element }) => [element, i])),
  );
  let wrote = false;
  for (const old of holding) {
    const value = heldValue(old);
    const elements = old.all.map(({ element }) => element);
    const isGone = !isInRow(old) && !elements.some(({ isConnected }) => isConnected);
    const first = elements.reduce(
      (least, element) => Math.min(least, indexOf.get(element) ?? least),
      Infinity,
    );
    const slot = isGone ? byPath.get(pathKey(pathOf(old))) : plan.slots[first];
    if (!slot?.fields[0] || slot.all[0]!.element === elements[0]) continue;
    release(old);
    writeSlot(slot, value, { settings: plan.settings }, true);
    wrote = true;
  }
  return wrote;
}

/** The paths that were switched on or off between two plans. */
const toggledPaths = (plan: Plan, before: Plan): Path[] => {
  const [now, then] = [plan.leftOut.map(pathOf), before.leftOut.map(pathOf)];
  return equal(now, then) ? [] : [...now, ...then];
};

export const hasOtherFields = (plan: Plan, before: Plan): boolean =>
  plan.slots.length !== before.slots.length ||
  plan.groups.length !== before.groups.length ||
  slotsNotIn(plan, before).length > 0;

/** The paths of the fields that were in the markup all along, and only now are upgraded. */
function upgradedPaths(plan: Plan): Path[] {
  const { customElements } = plan.notes;
  if (!customElements.length) return [];
  const upgraded = [...plan.groups, ...plan.slots].filter((node) => {
    const field = node.children ? node.host : node.all[0];
    return field && recall(field.element).undefinedTag;
  });
  for (const element of customElements)
    remember(element, 'undefinedTag', !element.matches(':defined') || undefined);
  return upgraded.map(pathOf);
}

/** Gives fields that came after the load their part. Returns the paths, and the edits among them. */
function fillFromLeftovers(currentPlan: () => Plan, moment: Moment): [Path[], Set<string>] {
  const paths: Path[] = [];
  const edits = new Set<string>();
  const note = (node: PlanNode, data: unknown): void => {
    const path = pathOf(node);
    paths.push(path);
    // The part may be from a patch or a draft, which the server doesn't have.
    if (moment.untouched || node.children || equal(data, valueAt(moment.loaded, path))) return;
    edits.add(pathKey(path));
    remember(node.all[0]!.element, 'gotEdit', true);
  };
  if (currentPlan().groups.some(leftoverOf)) write(currentPlan, undefined, { patch: true }, note);
  return [paths, edits];
}

/** The paths at which a loaded value may be waiting for its option. */
export const waitingPaths = (plan: Plan): Path[] =>
  plan.slots
    .filter((slot) => {
      const { adapter, element } = slot.all[0]!;
      return heldValue(slot) !== undefined || (!adapter.native && element.childElementCount > 0);
    })
    .map(pathOf);

interface Moment {
  /** The plan before this one. */
  before: Plan | undefined;
  /** What a load has just written, if the page may still be rendering for it. */
  rendering: JsonObject | undefined;
  /** The record as it was loaded. */
  loaded: JsonObject | undefined;
  /** Whether no one has changed the record yet. */
  untouched: boolean;
}

/**
 * Gives the fields that are new in the current plan their part of the record. Returns the paths
 * that changed with no edit, and whether any field was written.
 */
export function fillLateFields(
  plan: Plan,
  currentPlan: () => Plan,
  moment: Moment,
): { paths: Path[]; wrote: boolean } {
  const { before, rendering, untouched } = moment;
  const rendered = before && rendering ? followRender(plan, before, rendering) : [];
  const [late, edits] = fillFromLeftovers(currentPlan, moment);
  const filled = [...rendered, ...late];
  const wrote = (before && followHeld(plan, before)) || filled.length > 0;
  // A page may disable its fields while it loads a record.
  const toggled = before && untouched ? toggledPaths(plan, before) : [];
  const paths = [...filled, ...upgradedPaths(plan), ...toggled];
  return { paths: paths.filter((path) => !edits.has(pathKey(path))), wrote };
}
