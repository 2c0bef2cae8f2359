import { perPlan, type Group, type Plan, type PlanNode } from '../core/index.js';
import { parentNodeOf, parentOf, REMOVED } from '../dom/index.js';
import { attempt } from '../fields/index.js';
import { isIndex, parseName, type Path } from '../paths/index.js';
import { FieldInput, surplusInput, type Input } from './inputs.js';

/** The fields at one path. */
export interface Source {
  inputs: Input[];
  isMany: boolean;
}

const groupsByRow = perPlan((plan) => {
  const groups = new Map<Node, Group>();
  for (const { host, children } of plan.groups) {
    host?.rows!.forEach(([row], i) => {
      const node = children[i]!;
      if (node.children) groups.set(row, node);
    });
  }
  return groups;
});

/** Where an element's paths may start: its row, the rows around that, and the form. */
export function scopesOf(plan: Plan, element: Element): Group[] {
  const rows = groupsByRow(plan);
  const scopes: Group[] = [];
  let node: Node | undefined = rows.size ? element : undefined;
  for (; node && node !== plan.root; node = parentNodeOf(node) ?? parentOf(node))
    if (rows.has(node)) scopes.push(rows.get(node)!);
  return [...scopes, plan.tree];
}

/** A path may be written just as the field's name is, type and all. */
function keysOf(text: string, { settings }: Plan): Path {
  const name = text.replace(/:(\w+)$/, (all, type: string) => (type in settings.types ? '' : all));
  return (
    attempt(() => settings.splitName?.(name).map(String)) ??
    parseName(name.replace(/^\./, ''), settings.notation)
  );
}

/** Finds the fields at a path; `undefined` if there are none, and it isn't for lack of rows. */
export function resolve(
  plan: Plan,
  scopes: Group[],
  text: string,
  isLoose: boolean | undefined,
): Source | undefined {
  const source: Source = { inputs: [], isMany: false };

  const follow = (node: PlanNode, keys: Path, counts: boolean): boolean => {
    if (!node.children) {
      const { adapter, type } = node.all[0]!;
      const hasParts = isLoose && (type || !adapter.native);
      const isList = node.form === 'list';
      const isItem = isList && keys.length === 1 && isIndex(keys[0]!);
      if (!hasParts && !isItem && keys.some(Boolean)) return false;
      source.isMany ||= isList && !isItem;
      const rest = keys.some(Boolean) ? keys : [];
      if (counts) source.inputs.push(new FieldInput(node, rest, plan.settings));
      return true;
    }
    const [key, ...rest] = keys;
    const { host, children, form } = node;
    if (key === undefined && form !== 'array' && !isLoose) return false;
    source.isMany ||= !key;
    if (host && !key && counts) source.inputs.push(surplusInput(host.element));
    // A row that isn't there now may yet be added.
    let isKnown = !!host && (key ? +key >= children.length : !children.length);
    children.forEach((child, i) => {
      if (key && child.key !== key) return;
      const isRemoved = host?.rows![i]![0].hasAttribute(REMOVED);
      isKnown = follow(child, rest, counts && !isRemoved) || isKnown;
    });
    return isKnown;
  };

  const keys = keysOf(text, plan);
  const scope = scopes.find(({ children }) => children.some(({ key }) => key === keys[0]));
  return scope && follow(scope, keys, true) ? source : undefined;
}
