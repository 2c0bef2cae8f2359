import {
  builtInTypes,
  memoryOf,
  validityOf,
  type Field,
  type Known,
  type Memory,
  type SearchNotes,
} from '../fields/index.js';
import type { RowTag } from '../paths/index.js';
import type { Settings } from './options.js';

interface Place {
  parent: Group | undefined;
  key: string;
  /** Whether the value includes this node. */
  live: boolean;
  /** Whether a condition, and not the page, decides that. A load empties it even while it is out. */
  conditional?: boolean;
}

/** One pass of population. */
export interface Run {
  settings: Settings;
  /** Leaves alone what the value doesn't name. */
  patch?: boolean;
  /** Leaves alone what someone is half way through typing. */
  sparing?: boolean;
  /** Hears of each field right after it changed. */
  changed?(field: Field): void;
}

/** The fields that together make one value. */
export interface Slot extends Place {
  form: 'single' | 'checkbox' | 'radio' | 'list';
  /** Every field of this name, left out or not. */
  all: Field[];
  /** Those that are read and written. */
  fields: Field[];
  /** The hidden input that speaks for an unticked checkbox or radio group. */
  backing: Field | undefined;
  /** Whether its value is worked out from other fields. */
  computed?: boolean;
  /** Takes what population has for it, in place of its fields. */
  take?(data: unknown, run: Run): void;
  /** What is remembered about its first field, once `memoryAt` has looked that up. */
  memory: Readonly<Memory> | undefined;
  /** Its one control, if that control's text is its value. Reading then needs nothing else. */
  plain: HTMLInputElement | undefined;
  /** How many values the page had held when this slot was last seen to hold none. */
  freeAt: number;
  children: undefined;
}

export interface Group extends Place {
  form: 'object' | 'array';
  children: PlanNode[];
  /** The children that the value shows, in its order. */
  shown: PlanNode[];
  host: Field | undefined;
  /** Holds the keys that no child does. */
  seed?: Slot;
  /** The node with which this group's unknown keys travel, when rows are moved. */
  anchor: Node | undefined;
  depth: number;
  /** The named elements whose tag isn't defined yet, with their paths from here. */
  awaited?: { element: Element; path: readonly string[] }[];
  /** For an array, which rows it shows. */
  tag?: RowTag;
  /** For a row, the slots and hosts in its own sections. An item lacks them while they are hidden. */
  sectioned?: PlanNode[];
}

export type PlanNode = Slot | Group;

/** Maps fields to paths, for reading and for writing. */
export interface Plan {
  root: Node;
  settings: Settings;
  /** What the search for its fields met and relied on. */
  notes: SearchNotes;
  /** What a library may have been started on since the plan before. */
  dressed?: WeakSet<Node>;
  /** What its planner knows of plain fields, for another plan of the same tree. */
  known?: WeakMap<Node, Known>;
  tree: Group;
  slots: Slot[];
  groups: Group[];
  /** The outermost nodes that the value leaves out. */
  leftOut: PlanNode[];
  /** Reports what is wrong with the markup. */
  warnings: (() => void)[];
  /** What `perPlan` functions have worked out. */
  derived: Map<unknown, unknown>;
}

/** Makes a function of a plan run once for each plan. */
export const perPlan =
  <T>(derive: (plan: Plan) => T) =>
  (plan: Plan): T => {
    if (!plan.derived.has(derive)) plan.derived.set(derive, derive(plan));
    return plan.derived.get(derive) as T;
  };

/** The slot of each field's element. */
export const slotsByElement = perPlan((plan) => {
  const slots = new Map<EventTarget, Slot>();
  for (const slot of plan.slots) for (const field of slot.all) slots.set(field.element, slot);
  return slots;
});

export const memoryAt = (slot: Slot): Readonly<Memory> =>
  (slot.memory ??= memoryOf(slot.all[0]!.element));

export function pathOf(node: PlanNode): string[] {
  const path: string[] = [];
  for (; node.parent; node = node.parent) path.unshift(node.key);
  return path;
}

export const firstElement = (node: PlanNode | undefined): Element | undefined =>
  node?.children ? (node.host?.element ?? firstElement(node.children[0])) : node?.all[0]?.element;

/** Whether someone has typed what the field can give no value for, such as half a date. */
export const isUnreadable = ({ fields }: Slot): boolean =>
  fields.some(({ element }) => validityOf(element)?.badInput);

export const isTickable = ({ kind }: Field): boolean => kind === 'checkbox' || kind === 'radio';

/** Whether a field may yet come to show something else than it reads as, unless it is written. */
export const isUnready = ({ adapter, element }: Field): boolean =>
  adapter.stage?.(element) === 'unrendered' || !!adapter.awaitsOption?.(element);

/** Whether a field is a choice among values, so that its place in a list means nothing. */
export const isChoice = (field: Field): boolean => isTickable(field) || field.kind === 'list';

/** Whether a field is hidden JSON that starts the array or object which other fields add to. */
export const isSeed = ({ kind, type, path, element }: Field): boolean =>
  kind === 'hidden' &&
  path.at(-1) !== '' &&
  ['array', 'object', 'json'].some((name) => builtInTypes[name] === type) &&
  /^\s*[[{]/.test(element.value as string);
