import { clone, equal, valueAt, type JsonObject, type Path } from '../paths/index.js';
import { isChoice, pathOf, perPlan, type Plan } from './nodes.js';

/** The lists of choices that have an empty hidden input, and what that input posts. */
const companions = perPlan((plan) =>
  plan.slots.flatMap((slot): [Path, string | string[]][] => {
    const hidden =
      slot.form === 'list' &&
      slot.live &&
      slot.all.some(isChoice) &&
      slot.fields.find(({ kind, element }) => kind === 'hidden' && element.value === '');
    return hidden ? [[pathOf(slot), hidden.path.at(-1) ? '' : ['']]] : [];
  }),
);

/** For a flat body, where an emptied list has no entry: its hidden companion speaks for it. */
export function withCompanions<T>(plan: Plan, value: T): T {
  const emptied = companions(plan).filter(([path]) => equal(valueAt(value, path), []));
  if (!emptied.length) return value;
  const copy = clone(value as JsonObject);
  for (const [path, blank] of emptied)
    (valueAt(copy, path.slice(0, -1)) as JsonObject)[path.at(-1)!] = blank;
  return copy as T;
}
