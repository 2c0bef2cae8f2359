import type { Config } from './config.js';
import { MAX_LENGTH } from './decimal.js';
import type { Plain, View } from './format.js';
import { normalize, parse, type Refusal } from './parse.js';

/** A number in the middle of an edit. `start` and `end` select in its body. */
export interface Draft extends Plain {
  start: number;
  end: number;
  /** What was typed at the end, while a mark in it may yet turn out to be a group separator. */
  keys?: string;
  /** Set right after the unit was typed: the digits of "1h30" are no one number. */
  afterUnit?: boolean;
}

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

/**
 * Reads digits that were typed with marks among them. A German who types "8.75" means a fraction,
 * and one who types "8.750" means thousands, so the last mark is a decimal until proven a group.
 */
function readKeys(keys: string, config: Config): string {
  const runs = keys.split(/\D/);
  const [mark, before] = keys.match(/\D/g)!.reverse();
  const last = runs.pop()!;
  const size = config.sizes[0] || 3;
  const mayBeGroup = before
    ? before === mark
    : (mark === config.group || mark === "'") && +runs[0]! > 0 && runs[0]!.length <= size;
  const isGroup = mayBeGroup && (last.length === size || (!!before && last.length === 3));
  return runs.join('') + (isGroup ? '' : '.') + last;
}

/** Whether the marks so far can be group separators, given that `mark` comes next. */
function admitsMark(keys: string, mark: string, config: Config): boolean {
  const [, group, last] = /^[1-9]\d{0,3}(\D)(?:\d{2,4}\1)*(\d{2,4})$/.exec(keys) ?? [];
  return !!group && (group === mark ? mark !== config.decimal : last!.length > 2);
}

function splice(draft: Draft, text: string): Draft | Refusal {
  const body = draft.body.slice(0, draft.start) + text + draft.body.slice(draft.end);
  if (body.length > MAX_LENGTH) return 'tooLong';
  if (body.split('.').length > 2) return 'unreadable';
  const caret = draft.start + text.length;
  return { negative: draft.negative, body, start: caret, end: caret };
}

function type(draft: Draft, key: string, config: Config): Draft | Refusal {
  const { body, start, end, negative } = draft;
  const char = normalize(key, config).replace('。', '.').replace('、', ',');
  const keys = start === body.length ? draft.keys : undefined;
  const retype = (typed: string): Draft | Refusal => {
    const next = splice({ ...draft, start: 0 }, readKeys(typed, config));
    return typeof next === 'string' ? next : { ...next, keys: typed };
  };

  // "12,-" is a whole amount on a price tag.
  if (char === '-' || char === 'ー')
    return keys && /\d\D$/.test(keys) ? 'ambiguous' : { ...draft, negative: !negative };
  if (char === '(' && (!body || end - start === body.length))
    return { ...draft, negative: !negative };
  if (char === ')' && negative) return draft;
  if (char === '+') return { ...draft, negative: false };
  if (/^\d$/.test(char) && draft.afterUnit && start === body.length) return 'ambiguous';
  if (/^\d$/.test(char)) return keys ? retype(keys + char) : splice(draft, char);
  const mark = key === config.altDecimal || key === config.decimal ? config.decimal : char;
  // As in 12'50 and 12€50.
  const standsForMark =
    !!start &&
    start === body.length &&
    (char === "'"
      ? !!keys || !body.includes('.')
      : !!config.currency && char === config.symbol && !body.includes('.'));
  if (mark !== config.decimal && mark !== '.' && mark !== ',' && !standsForMark) {
    if (` '${config.group}`.includes(char)) return draft;
    return config.symbol.includes(char)
      ? { ...draft, afterUnit: !!body && start === body.length }
      : 'unreadable';
  }
  if (keys) return admitsMark(keys, mark, config) ? retype(keys + mark) : 'unreadable';
  const head = body.slice(0, start);
  if (end === body.length && !head.includes('.')) return retype(head + mark);
  if (mark === config.group) return 'ambiguous';
  const stepsOver = body[end] === '.' && start === end;
  return stepsOver ? { ...draft, start: end + 1, end: end + 1 } : splice(draft, '.');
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
  if (!change.text) return erase({ ...draft, keys: undefined }, view, change);

  const isKey = !change.pasted && [...change.text].length === 1;
  let next = isKey ? type(draft, change.text, config) : paste(draft, change.text, config);
  if (typeof next === 'string') return next;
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
