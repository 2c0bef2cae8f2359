import { pathOf, type Plan } from '../core/index.js';
import type { Field } from '../fields/index.js';
import type { Path } from '../paths/index.js';
import { formOf } from './nesting.js';

/** A path in the value, and the elements that answer for it. */
export interface FieldsAt {
  path: Path;
  fields: Field[];
  /** The path of the nested form that holds it. */
  prefix: Path;
}

/** Every field and row host under its full path, through nested forms too. */
export function fieldsByPath(plan: Plan, prefix: Path = []): FieldsAt[] {
  const all: FieldsAt[] = [];
  for (const node of [...plan.groups, ...plan.slots]) {
    const fields = node.children ? node.host && [node.host] : node.all;
    if (!fields) continue;
    const path = [...prefix, ...pathOf(node)];
    all.push({ path, fields, prefix });
    const nested = node.live && formOf(fields[0]!.element);
    if (nested) for (const entry of fieldsByPath(nested.plan(), path)) all.push(entry);
  }
  return all;
}
