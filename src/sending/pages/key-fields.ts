import { pathOf, type Group, type Plan } from '../../core/index.js';
import { nameOf, recall, remember } from '../../fields/index.js';
import { placeOf } from './record.js';

/** A hidden input for a group's key, named as the field beside it is. */
function addKeyField(group: Group, key: string): HTMLInputElement | undefined {
  for (const child of group.children) {
    const element = child.children ? undefined : child.all[0]!.element;
    const name = (element && nameOf(element)) ?? '';
    const at = name.lastIndexOf(child.key);
    if (at < 1) continue;
    const input = Object.assign(document.createElement('input'), { type: 'hidden' });
    input.name = name.slice(0, at) + key + (name[at - 1] === '[' ? ']' : '');
    // A row that is a lone field has no room for another.
    if (element === group.anchor && group.parent?.host) return;
    element!.after(input);
    return input;
  }
}

/**
 * Runs a merge with the server's `hidden` places. Rails renders no `id` for a new record, so that
 * field is made; and what the server puts into a hidden input is what a reset returns to.
 */
export function withKeyFields(
  currentPlan: () => Plan,
  hidden: Set<string>,
  merge: () => void,
): void {
  const made = currentPlan().groups.flatMap((group) => {
    const key = (group.parent?.host?.element.key as string | undefined) || 'id';
    const lacks =
      group.parent && group.form === 'object' && !group.children.some((c) => c.key === key);
    return (lacks && hidden.has(placeOf([...pathOf(group), key])) && addKeyField(group, key)) || [];
  });
  const inputs = currentPlan()
    .slots.flatMap(({ all }) => all.filter(({ kind }) => kind === 'hidden'))
    .map(({ element }) => [element, element.value as string] as const);
  merge();
  for (const [input, before] of inputs) {
    if (input.value === before) continue;
    const { markup = before, rowBlank = markup as string } = recall(input);
    remember(input, 'rowBlank', rowBlank);
    remember(input, 'markup', undefined);
  }
  for (const input of made) if (!input.value) input.remove();
}
