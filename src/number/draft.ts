import { MAX_LENGTH } from './decimal.js';
import type { Plain } from './format.js';
import type { Refusal } from './parse.js';

/** A number in the middle of an edit. `start` and `end` select in its body. */
export interface Draft extends Plain {
  start: number;
  end: number;
  /** Set right after the unit was typed: the digits of "1h30" are no one number. */
  afterUnit?: boolean;
  /** The selection that the last key left. The notes below hold only while typing goes on there. */
  leftAt?: readonly [start: number, end: number];
  /** The number as it was typed, while a mark in it may yet turn out to be a group separator. */
  keys?: string;
  /** The dot and decimals that stood behind `keys`. They stay unless new ones are typed. */
  oldFraction?: string;
  /** If the last mark was taken as decimal but may be a separator: the whole digits behind it then. */
  doubtfulDigits?: number;
  /** Set after a mark that has no one meaning here, and so was left out. */
  strayMark?: boolean;
}

/** The draft without its notes on earlier keys. */
export function forgetKeys({ negative, body, start, end, afterUnit }: Draft): Draft {
  return { negative, body, start, end, afterUnit };
}

export const isAtEnd = ({ body, start }: Draft): boolean => start === body.length;

/** Replaces the selection, and forgets the keys that led up to it. */
export function splice(draft: Draft, text: string): Draft | Refusal {
  const body = draft.body.slice(0, draft.start) + text + draft.body.slice(draft.end);
  if (body.length > MAX_LENGTH) return 'tooLong';
  if (body.split('.').length > 2) return 'unreadable';
  const caret = draft.start + text.length;
  return { negative: draft.negative, body, start: caret, end: caret };
}
