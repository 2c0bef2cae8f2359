import { firstElement, type Plan, type PlanNode } from '../core/index.js';
import { isHidden, orderCells, SECTION, sectionOf, update } from '../derived/index.js';
import { Sections } from './sections.js';
import { markSplit } from './split.js';
import { isDisabledByPage } from './suspension.js';

/** Lists a node in the rows around it, but for those whose whole array is in its section. */
function noteInRows(node: PlanNode, section: Element): void {
  for (let row = node.parent; row?.parent; row = row.parent) {
    const array = row.parent;
    if (array.form !== 'array') continue;
    const ends = [array, array.children.at(-1)];
    if (!ends.every((end) => section.contains(firstElement(end) ?? null)))
      (row.sectioned ??= []).push(node);
  }
}

/** Tells a plan which of its fields are in sections. */
export function markSections(plan: Plan): void {
  if (!plan.notes.customElements.some(({ localName }) => localName === SECTION)) return;
  // A page that a server replied with was only parsed, and has no form at work in it.
  if (!plan.root.ownerDocument?.defaultView) orderCells(plan, [new Sections()]).forEach(update);
  const hidden = new Set<PlanNode>();
  /** The groups that have something hidden in them. */
  const above = new Set<PlanNode>();

  for (const node of [...plan.groups, ...plan.slots]) {
    const elements = (node.children ? (node.host ? [node.host] : []) : node.all).map(
      ({ element }) => element,
    );
    const sections = elements.map((element) => sectionOf(plan, element));
    if (!sections.some(Boolean)) continue;
    if (!node.children && new Set(sections).size > 1) markSplit(plan, node, sections);
    if (sections.every(isHidden)) {
      hidden.add(node);
      for (let group = node.parent; group; group = group.parent) above.add(group);
    }
    const isLocked = elements.every(
      (element, i) =>
        isDisabledByPage(element) || sections[i]?.contains(element.closest('fieldset[disabled]')),
    );
    for (let each: PlanNode | undefined = node; each && !isLocked; each = each.parent)
      each.conditional = true;
    noteInRows(node, sections.find(Boolean)!);
  }

  // Saves and merges keep the values of what is left out. A hidden section's must go.
  const withoutHidden = (node: PlanNode): PlanNode[] =>
    hidden.has(node) ? [] : above.has(node) ? node.children!.flatMap(withoutHidden) : [node];
  plan.leftOut = plan.leftOut.flatMap(withoutHidden);
}
