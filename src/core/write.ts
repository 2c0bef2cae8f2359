import { remember, report, rowHost, type Field } from '../fields/index.js';
import {
  equal,
  isBlank,
  isContainer,
  isIndex,
  isObject,
  merge,
  own,
  toList,
  valueAt,
} from '../paths/index.js';
import { untyped } from './from-entries.js';
import { readSlot, writeSlot } from './held.js';
import { keepLeftover, leftoverOf } from './leftovers.js';
import { noteGroup } from './lossless.js';
import {
  isUnreadable,
  isUnready,
  pathOf,
  type Group,
  type Plan,
  type PlanNode,
  type Run,
  type Slot,
} from './nodes.js';
import { readGroup } from './read.js';
import { arrangeRows, followItems, isDisplaced, isRekeyed } from './row-identity.js';

export interface WriteOptions {
  /** Touches only the fields that the value names. */
  patch?: boolean;
  /** Fires `input` and `change` on each field that changed. */
  notify?: boolean;
}

interface InnerOptions extends WriteOptions {
  /** Leaves alone what someone is half way through typing. */
  sparing?: boolean;
}

interface Pass extends Run {
  /** Hears of each node that the data names. */
  named?(node: PlanNode, data: unknown): void;
  /** Set when rows were made or removed, so that the plan is out of date. */
  stale: { value: boolean };
}

function notifyOf({ kind, adapter, element }: Field): void {
  // Of a radio group, only the one that became ticked tells.
  if (kind !== 'radio' || adapter.read(element)) adapter.notify(element);
}

const isIndexed = (data: unknown): data is object =>
  isObject(data) && Object.keys(data).every(isIndex);

const isLoad = ({ patch, sparing }: Pass): boolean => !patch && !sparing;

/** Gives a host the rows that the data needs, and returns their data once the plan has them. */
function fitRows(group: Group, data: unknown, pass: Pass): unknown[] | undefined {
  const { element } = group.host!;
  const host = rowHost(element)!;
  const items = isIndexed(data) ? Object.values(data) : toList(data);
  const hasMoved =
    arrangeRows(group, data) ||
    (!isLoad(pass) && followItems(group, items, (row) => readGroup(row, pass.settings)));
  host.resize(items.length);
  const { length } = host.rows();
  pass.named?.(group, data);
  remember(element, 'surplusRows', undefined);
  if (hasMoved || length !== group.children.length) return void (pass.stale.value = true);
  if (items.length <= length) return items;
  remember(element, 'surplusRows', items.slice(length));
  const message = `has room for ${length} of ${items.length} rows. The rest are kept unseen; raise \`max\` to show them.`;
  report(element, 'too-many-rows', message, pathOf(group));
  return items.slice(0, length);
}

/** Updates the keys that a seed has. It takes no others, so an empty one stays empty. */
function fillSeed(seed: Slot, data: unknown, pass: Pass): void {
  if (!pass.patch) writeSlot(seed, undefined, pass);
  const value = readSlot(seed, pass.settings) as Record<string, unknown>;
  if (!isContainer(value)) return;
  for (const key in value) {
    const part = own(data, key);
    if (part !== undefined) value[key] = pass.patch ? merge(value[key], part) : part;
  }
  writeSlot(seed, value, pass);
}

/** Writes `data` into a node, and returns the part that no field took. */
function fill(node: PlanNode, data: unknown, pass: Pass, root: Node): unknown {
  const isSpared = !node.live && (pass.sparing || !node.conditional);
  if (data === undefined && isSpared && node.parent && !pass.patch) return;
  if (!node.children) {
    if (!node.fields[0] || (data === undefined && pass.patch)) return;
    pass.named?.(node, data);
    if (node.take) return node.take(data, pass);
    // Under `lossless`, a load is noted even where it changes nothing.
    const isNoted = pass.settings.lossless && isLoad(pass);
    const isDue =
      data === undefined ||
      isNoted ||
      isUnready(node.fields[0]) ||
      !equal(readSlot(node, pass.settings), data);
    if (isDue && !(pass.sparing && isUnreadable(node))) writeSlot(node, data, pass);
    return;
  }
  const leftover = fillGroup(node, data, pass, root);
  if (pass.settings.lossless && (data !== undefined || !pass.patch))
    noteGroup(node, data, () => readGroup(node, pass.settings));
  return leftover;
}

/** Empties the sections of a row that is to show another item, where that item won't fill them. */
function vacate(row: Group, item: unknown, pass: Pass, root: Node): void {
  for (const node of row.sectioned!) {
    const isNamed = valueAt(item, pathOf(node).slice(row.depth)) !== undefined;
    // A slot that takes its own data may have stand-ins, of which the item fills only one.
    if (!isNamed || (!node.children && node.take))
      fill(node, undefined, { ...pass, patch: false, sparing: false }, root);
  }
}

function fillGroup(node: Group, data: unknown, pass: Pass, root: Node): unknown {
  if (data === null || data === '') {
    pass = { ...pass, patch: false };
    data = {};
  }
  if (pass.patch) data = merge(leftoverOf(node), data);
  if (node.host) {
    if (!pass.patch || (data !== undefined && !isIndexed(data))) {
      const items = fitRows(node, data, pass);
      if (!items) return data;
      data = items;
    }
  } else if (data !== undefined && !isContainer(data)) {
    if (node.form === 'array') data = [data];
    else if (node.children[0]?.key === '') data = { '': data };
    else {
      report(root, 'unfit-value', 'has fields under it, so it needs an object.', pathOf(node));
      data = {};
    }
  }

  let leftover: Record<string, unknown> | undefined;
  let taken = 0;
  for (const child of node.children) {
    const part = own(data, child.key);
    if (part !== undefined) taken++;
    const displaced = isDisplaced(node, data, child.key);
    if (child.children && child.sectioned && !isLoad(pass)) {
      if (displaced || isRekeyed(child, data, (row) => readGroup(row, pass.settings)))
        vacate(child, part, pass, root);
    }
    const rest = fill(child, part, displaced ? { ...pass, patch: false } : pass, root);
    if (rest !== undefined) (leftover ??= {})[child.key] = rest;
  }
  const keys = isBlank(data) ? [] : Object.keys(data as object);
  if (keys.length > taken) {
    const known = new Set(node.children.map((child) => child.key));
    for (const key of keys) if (!known.has(key)) (leftover ??= {})[key] = own(data, key);
  }
  if (node.host && (data !== undefined || !pass.patch)) rowHost(node.host.element)!.filled?.();
  if (node.seed?.live) fillSeed(node.seed, leftover, pass);
  if (!node.anchor) return leftover;
  keepLeftover(node, leftover);
}

/** Writes data through the current plan, again after each round of rows that it makes. */
export function write(
  currentPlan: () => Plan,
  data: unknown,
  { patch, notify, sparing }: InnerOptions = {},
  named?: (node: PlanNode, data: unknown) => void,
): void {
  // Each round reaches one level deeper into nested row hosts.
  for (let stale = { value: true }, rounds = 0; stale.value && rounds < 99; rounds++) {
    const { tree, root, ...plan } = currentPlan();
    const settings = untyped.has(data!) ? { ...plan.settings, lossless: false } : plan.settings;
    stale = { value: false };
    const changed = notify ? notifyOf : undefined;
    fill(tree, data, { settings, patch, sparing, changed, named, stale }, root);
  }
}
