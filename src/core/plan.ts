import {
  discover,
  newSearchNotes,
  reportOnce,
  type Field,
  type SearchNotes,
  type Warn,
} from '../fields/index.js';
import { buildShape, isIndex, type Shape } from '../paths/index.js';
import {
  firstElement,
  isChoice,
  isSeed,
  pathOf,
  type Group,
  type Plan,
  type PlanNode,
} from './nodes.js';
import { noteAwaited } from './awaited.js';
import type { Settings } from './options.js';
import { slotMaker } from './slot.js';

/** In `a[][x]` rows, a radio group is one cell, and so is a choice with its hidden input. */
function joins(run: Field[], next: Field): boolean {
  const last = run.at(-1)!;
  if (next.kind === 'radio' && last.kind === 'radio') {
    return next.element.value !== run.find(isChoice)!.element.value;
  }
  return (
    run.length === 1 &&
    ((last.kind === 'hidden' && isChoice(next)) || (isChoice(last) && next.kind === 'hidden'))
  );
}

const isHost = (field: Field): boolean => !!field.rows;

/** Each amends every plan that is built. Conditions and totals add theirs. */
export const amendments = new Set<(plan: Plan) => void>();

/** Compiles fields into a plan. `find` defaults to all the fields under `root`. */
export function buildPlan(
  root: Node,
  settings: Settings,
  find = (warn: Warn, notes: SearchNotes): Field[] => discover(root, { settings, warn }, notes),
): Plan {
  const plan = {
    root,
    settings,
    notes: newSearchNotes(),
    slots: [],
    groups: [],
    leftOut: [],
    warnings: [],
    derived: new Map(),
  } as unknown as Plan;
  const warn: Warn = (...problem) => plan.warnings.push(() => reportOnce(...problem));
  const makeSlot = slotMaker(settings, warn, plan.notes.checks);

  const addSlot = (fields: Field[], list: boolean, parent: Group, key: string): PlanNode => {
    const slot = makeSlot(fields, list, parent, key);
    plan.slots.push(slot);
    return slot;
  };

  const compileHost = (group: Group, host: Field): void => {
    group.form = 'array';
    group.host = host;
    group.live = makeSlot.admits(host, () => pathOf(group));
    group.shown = group.children = host.rows!.map(([row, fields], i) => {
      const node = compile(buildShape(fields, joins), group, `${i}`);
      if (node.children && !node.host) node.anchor = row;
      return node;
    });
  };

  const compileChildren = (group: Group, shape: Shape<Field>): void => {
    const { children } = group;
    shape.children?.forEach((child, key) => children.push(compile(child, group, key)));
    const { rows = [] } = shape;
    const seed = shape.items.find(isSeed);
    const items = shape.items.filter((item) => item !== seed);
    if (seed) plan.slots.push((group.seed = makeSlot([seed], false, group, '')));
    const appends = shape.list && !items.some(isChoice);
    const named = children.length;
    if (rows.length || appends) {
      let next = children.reduce((n, { key }) => (isIndex(key) ? Math.max(n, +key + 1) : n), 0);
      for (const row of rows) children.push(compile(row, group, `${next++}`));
      if (appends)
        for (const item of items) children.push(addSlot([item], false, group, `${next++}`));
    }
    if (items.length && !appends) {
      children.unshift(addSlot(items, shape.list, group, ''));
      const message = 'is both a value and a parent, so its value is under "". Rename one.';
      warn(items[0]!.element, 'name-conflict', message, pathOf(group));
    }

    group.live = group.seed?.live || children.some((child) => child.live);
    // A row of disabled fields keeps its place, so that the rows after it keep theirs.
    const shown = (group.shown = children.filter(
      (child, i) => child.live || (i >= named && child.children),
    ));
    const mode = named ? settings.intKeys : children.length ? 'array' : 'object';
    if (!group.parent || mode === 'object' || !children.every(({ key }) => isIndex(key))) return;
    if (mode !== 'array' && shown.some(({ key }) => +key >= shown.length)) return;
    group.form = 'array';
    shown.sort((a, b) => +a.key - +b.key);
    if (shown.some(({ key }, i) => +key !== i)) group.children = shown;
    shown.forEach((child, i) => {
      child.key = `${i}`;
      if (child.children && !child.host) child.anchor = firstElement(child);
    });
  };

  const compile = (shape: Shape<Field>, parent: Group | undefined, key: string): PlanNode => {
    const { items } = shape;
    const host = items.find(isHost);
    if (parent && !host && items.length && !shape.children && !shape.rows) {
      return addSlot(items, shape.list, parent, key);
    }
    const group: Group = {
      parent,
      key,
      live: false,
      form: 'object',
      children: [],
      shown: [],
      host: undefined,
      anchor: parent ? undefined : root,
      depth: parent ? parent.depth + 1 : 0,
    };
    plan.groups.push(group);
    if (!host) compileChildren(group, shape);
    else {
      compileHost(group, host);
      if (items[1] || shape.children || shape.rows) {
        const message = 'has rows, so other fields under that name are left out. Rename them.';
        warn(host.element, 'name-conflict', message, pathOf(group));
      }
    }
    return group;
  };

  plan.tree = compile(buildShape(find(warn, plan.notes), joins), undefined, '') as Group;
  for (const { live, parent, children } of plan.groups) {
    if (live || !parent) for (const child of children) if (!child.live) plan.leftOut.push(child);
  }
  noteAwaited(plan);
  for (const amend of amendments) amend(plan);
  return plan;
}
