import type { Config } from './config.js';
import { forgetKeys, splice, type Draft } from './draft.js';
import type { View } from './format.js';
import { typeKey } from './keys.js';
import { normalize, parse, type Refusal } from './parse.js';

export type { Draft };

/** A change to the formatted text. */
export interface Change {
  start: number;
  end: number;
  text: string;
  /** Which key deleted, when nothing was selected. */
  direction?: 'backward' | 'forward';
  /** Set when the text did not come key by key. */
  pasted?: boolean;
}

/** The body's index for an offset in the formatted text. */
export const toIndex = ({ offsets }: View, offset: number): number =>
  offsets.slice(0, -1).filter((at) => at < offset).length;

/** The caret stays right behind the digit that it follows. */
export function toOffset({ offsets, text }: View, index: number, config: Config): number {
  const offset = offsets[index]!;
  return index &&
    index < offsets.length - 1 &&
    text.endsWith(config.group, offset) &&
    offset - offsets[index - 1]! > config.group.length
    ? offset - config.group.length
    : offset;
}

/** Finds the change between two texts. `caret` is where it ends in the new one. */
export function changeBetween(
  before: string,
  after: string,
  caret: number,
  from = before.length,
): Change {
  let tail = 0;
  while (
    tail < Math.min(before.length, after.length - caret) &&
    before.at(-1 - tail) === after.at(-1 - tail)
  )
    tail++;
  let start = 0;
  while (
    start < Math.min(from, before.length - tail, after.length - tail) &&
    before[start] === after[start]
  )
    start++;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}

function paste(draft: Draft, text: string, config: Config): Draft | Refusal {
  const pasted = parse(text, config);
  if (typeof pasted === 'string') return pasted;
  const isWhole = draft.end - draft.start === draft.body.length;
  // Among other digits, an amount with a sign or a fraction would become a different amount.
  if (!isWhole && !/^\s*\d+\s*$/.test(normalize(text, config))) return 'ambiguous';
  return splice({ ...draft, negative: draft.negative || pasted.negative }, pasted.body);
}

function erase(draft: Draft, view: View, change: Change): Draft {
  const { body, start, end } = draft;
  if (start < end || !change.direction) return splice(draft, '') as Draft;
  // The key met a separator or a symbol, and goes on to what lies beyond it.
  if (change.direction === 'forward') {
    const meetsSign =
      view.sign >= change.start && (start === body.length || view.sign < view.offsets[start]!);
    return meetsSign
      ? { ...draft, negative: false }
      : (splice({ ...draft, end: end + 1 }, '') as Draft);
  }
  const meetsSign = view.sign < change.end && view.sign > (start ? view.offsets[start - 1]! : -1);
  return meetsSign
    ? { ...draft, negative: false }
    : (splice({ ...draft, start: Math.max(0, start - 1) }, '') as Draft);
}

/** Applies a change of the formatted text to the number behind it. */
export function applyChange(
  before: Draft,
  view: View,
  change: Change,
  config: Config,
): Draft | Refusal {
  const [start, end] = [toIndex(view, change.start), toIndex(view, change.end)];
  const coversSign = change.start <= view.sign && view.sign < change.end && !change.direction;
  const draft = { ...before, start, end, negative: before.negative && !coversSign };
  if (!change.text) return erase(forgetKeys(draft), view, change);

  const isKey = !change.pasted && [...change.text].length === 1;
  let next = isKey ? typeKey(draft, change.text, config) : paste(draft, change.text, config);
  if (typeof next === 'string') return next;
  // A mark that was left out replaces nothing, not even a selected sign.
  if (next.strayMark) return { ...next, negative: before.negative };
  // Over a selected number, a minus begins a new one.
  if (
    isKey &&
    next.negative !== draft.negative &&
    start < end &&
    end - start === draft.body.length
  ) {
    next = splice(next, '') as Draft;
  }
  const zeros = config.leadingZeros === 'deny' ? (/^0+(?=\d)/.exec(next.body)?.[0].length ?? 0) : 0;
  const caret = Math.max(0, next.end - zeros);
  return zeros ? { ...next, body: next.body.slice(zeros), start: caret, end: caret } : next;
}
