import type { Json } from '../paths/index.js';
import type { FieldAdapter } from './adapter.js';

/** A value that its field could not take. It stands in until the field is edited. */
export interface Held {
  value: unknown;
  /** What the field showed instead, and the options that it had then. */
  shown: Json | undefined;
  options: string;
}

/** What was loaded, and what the fields gave for it. */
export interface Loaded {
  value: unknown;
  shown: Json | undefined;
  isEdited?: boolean;
}

export interface RowName {
  /** The name that a repeat last gave. */
  written: string;
  /** The name relative to the row, as the plan reads it. */
  local: string;
  /** What comes before the repeat's name in the full name. */
  head: string;
  /** What follows the row's index in the full name. */
  tail: string;
}

export interface Wait {
  ready?: Promise<void>;
  isOver?: boolean;
  /** What it is to be given once it is ready, and reads as until then. */
  owed?: { value: unknown };
  /** The name that its row had given it by then. */
  name?: string;
  /** Its latest value, and whether a disabled form has locked it since. */
  last?: unknown;
  wasLocked?: boolean;
}

/** All that is known about a field or a row beside the DOM. It travels with its element. */
export interface Memory {
  held?: Held;
  /** Under `lossless`, its slot's part of the record. */
  loaded?: Loaded;
  /** Likewise for each depth of group that starts here, if that was loaded blank. */
  blankGroups?: (Loaded | undefined)[];
  /** Its `step` is ours. */
  hasLentStep?: boolean;
  /** Stands for the latest write to a control that updates asynchronously. */
  lastWrite?: object;
  /** A starting value that the DOM doesn't keep: setting a hidden input overwrites its markup. */
  markup?: unknown;
  /** What a hidden input in a server-rendered row is emptied to. Its markup is another record's. */
  rowBlank?: string;
  /** Why its text didn't parse when it was last read. */
  parseError?: string;
  /** The codes of the problems that were reported for it. */
  reported?: Set<string>;
  /** It was seen to hold `null`, which is then how it is emptied. */
  nullable?: boolean;
  /** It was once a password input, as before a "show password" button changed its type. */
  secret?: boolean;
  /** It was in the markup before its tag was defined. */
  undefinedTag?: boolean;
  /** The parts of a record that no field took, for each depth of group that is anchored here. */
  leftovers?: unknown[];
  /** The rows that this row host had no room for. */
  surplusRows?: unknown[];
  /** It is or was a row, so another repeat knows it when it is dragged in. */
  isRow?: boolean;
  rowName?: RowName;
  /** Its adapter, if that knows where it is on screen or how to focus it. */
  adapter?: FieldAdapter;
  /** Its markup was noted before it had rendered, and nothing has changed it since. */
  isUnspoilt?: boolean;
  /** It came late, and got a part of a patch or a draft that the loaded record lacks. */
  gotEdit?: boolean;
  /** The value that its markup names no longer speaks for it. */
  isPastPreset?: boolean;
  /** Its `value` attribute was there before anything was put in. */
  hasPreset?: boolean;
  /** How far a control that starts in its own time has come. */
  wait?: Wait;
}

const memories = new WeakMap<Node, Memory>();
const NOTHING: Readonly<Memory> = {};

export const recall = (node: Node): Readonly<Memory> => memories.get(node) ?? NOTHING;

/** A node's memory for good, for what looks at it too often to look it up. */
export function memoryOf(node: Node): Readonly<Memory> {
  let memory = memories.get(node);
  if (!memory) memories.set(node, (memory = {}));
  return memory;
}

/** Notes a fact about a node or, with `undefined`, forgets it. */
export function remember<K extends keyof Memory>(node: Node, fact: K, value: Memory[K]): void {
  const memory = memories.get(node);
  if (memory) memory[fact] = value;
  else if (value !== undefined) memories.set(node, { [fact]: value });
}
