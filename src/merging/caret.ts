import {
  firstElement,
  pathOf,
  slotsByElement,
  type Plan,
  type PlanNode,
  type Slot,
} from '../core/index.js';
import { parentElementOf } from '../dom/index.js';
import { focusField } from '../fields/index.js';
import { equal, rowTag, valueAt, type JsonObject, type Path } from '../paths/index.js';

function focusedSlot(plan: Plan): Slot | undefined {
  const slots = slotsByElement(plan);
  let element = (plan.root.getRootNode() as Document).activeElement;
  while (element && !slots.has(element)) element = parentElementOf(element);
  return slots.get(element!);
}

/** Where someone is typing. */
export function caretIn(plan: Plan): Path | undefined {
  const slot = focusedSlot(plan);
  return slot && pathOf(slot);
}

/** Where merged data has what this node shows. Only rows that no repeat holds change elements. */
function placeIn(data: JsonObject, node: PlanNode): Path {
  const { parent, key } = node;
  if (!parent) return [];
  const above = placeIn(data, parent);
  const row = parent.host ? parent.host.rows![+key]![0] : firstElement(node);
  return [...above, `${rowTag(valueAt(data, above))?.rows.indexOf(row) ?? key}`];
}

/**
 * Where rows can't be moved, their values move from field to field. Call this before they do, and
 * its result afterwards, and the focus goes along.
 */
export function carryCaret(plan: Plan, data: JsonObject): (after: Plan) => void {
  const slot = focusedSlot(plan);
  if (!slot) return () => {};
  const place = placeIn(data, slot);
  const from = slot.all[0]!.element as HTMLInputElement;
  const { selectionStart, selectionEnd } = from;
  return (after) => {
    const now = focusedSlot(after);
    if (!now || equal(pathOf(now), place)) return;
    const to = after.slots.find((each) => equal(pathOf(each), place))?.all[0]!.element;
    if (!to) return from.blur();
    focusField(to);
    const input = to as HTMLInputElement;
    if (typeof input.selectionStart === 'number')
      input.setSelectionRange(selectionStart, selectionEnd);
  };
}
