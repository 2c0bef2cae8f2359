import { MAX_LENGTH } from './decimal.js';
import type { Plain } from './format.js';
import type { Refusal } from './parse.js';

/** A number in the middle of an edit. `start` and `end` select in its body. */
export interface Draft extends Plain {
  start: number;
  end: number;
  /** What was typed at the end, while a mark in it may yet turn out to be a group separator. */
  keys?: string;
  /** Set right after the unit was typed: the digits of "1h30" are no one number. */
  afterUnit?: boolean;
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
