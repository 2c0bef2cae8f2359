import type { Config } from './config.js';
import { forgetKeys, isAtEnd, splice, type Draft } from './draft.js';
import { endsWholePart, isOnTheFence, retype, typeMark } from './marks.js';
import { normalize, type Refusal } from './parse.js';

type Kind = 'sign' | 'digit' | 'mark' | 'filler' | 'unit' | 'other';

/** Applies one typed character at the draft's selection. */
export function typeKey(draft: Draft, key: string, config: Config): Draft | Refusal {
  const goesOn = draft.leftAt?.[0] === draft.start && draft.leftAt[1] === draft.end;
  const next = applyKey(goesOn ? draft : forgetKeys(draft), key, config);
  return typeof next === 'string' ? next : { ...next, leftAt: [next.start, next.end] };
}

function applyKey(draft: Draft, key: string, config: Config): Draft | Refusal {
  // A Japanese keyboard has these where the dot and the comma are.
  const char = normalize(key, config).replace('。', '.').replace('、', ',');
  const mark = key === config.altDecimal || key === config.decimal ? config.decimal : char;
  const kind = classify(draft, char, mark, config);
  // Not only digits are refused: a key that was taken would take the message away.
  if (draft.strayMark || (kind !== 'sign' && isOnTheFence(draft, config))) return 'ambiguous';
  switch (kind) {
    case 'sign':
      return typeSign(draft, char);
    case 'digit':
      return typeDigit(draft, char, config);
    case 'mark':
      return typeMark(draft, mark, config);
    case 'filler':
      return draft;
    case 'unit':
      return typeUnit(draft);
    case 'other':
      return 'unreadable';
  }
}

/** The order matters: an apostrophe or a currency sign is a mark first, where it can be one. */
function classify(draft: Draft, char: string, mark: string, config: Config): Kind {
  if (isSign(draft, char)) return 'sign';
  if (/^\d$/.test(char)) return 'digit';
  if ([config.decimal, '.', ','].includes(mark) || standsForMark(draft, char, config))
    return 'mark';
  if (` '${config.group}`.includes(char)) return 'filler';
  return config.symbol.includes(char) ? 'unit' : 'other';
}

/** A Japanese keyboard has the long vowel where the minus is. */
const isMinus = (char: string): boolean => char === '-' || char === 'ー';

/** Brackets are a sign only around a whole number, as in "(50)". */
function isSign({ body, start, end, negative }: Draft, char: string): boolean {
  if (char === '(') return end - start === body.length;
  if (char === ')') return negative;
  return char === '+' || isMinus(char);
}

/** As in 12'50 and 12€50. */
function standsForMark(draft: Draft, char: string, config: Config): boolean {
  const followsWholePart = draft.start > 0 && endsWholePart(draft);
  if (char === "'") return followsWholePart || !!draft.keys;
  return followsWholePart && !!config.currency && char === config.symbol;
}

function typeSign(draft: Draft, char: string): Draft | Refusal {
  if (char === ')') return draft;
  if (char === '+') return { ...draft, negative: false };
  // "12,-" is a whole amount on a price tag.
  if (isMinus(char) && /\d\D$/.test(draft.keys ?? '')) return 'ambiguous';
  return { ...draft, negative: !draft.negative };
}

function typeDigit(draft: Draft, digit: string, config: Config): Draft | Refusal {
  if (draft.afterUnit && isAtEnd(draft)) return 'ambiguous';
  const { keys, doubtfulDigits } = draft;
  const next = keys ? retype(draft, keys + digit, config) : splice(draft, digit);
  if (typeof next === 'string' || doubtfulDigits === undefined) return next;
  return { ...next, doubtfulDigits: doubtfulDigits + 1 };
}

/** The field shows its unit already, so the key only ends the number. */
function typeUnit(draft: Draft): Draft {
  return { ...draft, afterUnit: !!draft.body && isAtEnd(draft) };
}
