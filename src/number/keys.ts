import type { Config } from './config.js';
import { isAtEnd, splice, type Draft } from './draft.js';
import { openKeys, retype, typeMark } from './marks.js';
import { normalize, type Refusal } from './parse.js';

type Kind = 'sign' | 'digit' | 'mark' | 'filler' | 'unit' | 'other';

/** Applies one typed character at the draft's selection. */
export function typeKey(draft: Draft, key: string, config: Config): Draft | Refusal {
  // A Japanese keyboard has these where the dot and the comma are.
  const char = normalize(key, config).replace('。', '.').replace('、', ',');
  const mark = key === config.altDecimal || key === config.decimal ? config.decimal : char;
  switch (classify(draft, char, mark, config)) {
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
  if (!draft.start || !isAtEnd(draft)) return false;
  const isWhole = !draft.body.includes('.');
  if (char === "'") return isWhole || !!openKeys(draft);
  return isWhole && !!config.currency && char === config.symbol;
}

function typeSign(draft: Draft, char: string): Draft | Refusal {
  if (char === ')') return draft;
  if (char === '+') return { ...draft, negative: false };
  // "12,-" is a whole amount on a price tag.
  if (isMinus(char) && /\d\D$/.test(openKeys(draft) ?? '')) return 'ambiguous';
  return { ...draft, negative: !draft.negative };
}

function typeDigit(draft: Draft, digit: string, config: Config): Draft | Refusal {
  if (draft.afterUnit && isAtEnd(draft)) return 'ambiguous';
  const keys = openKeys(draft);
  return keys ? retype(draft, keys + digit, config) : splice(draft, digit);
}

/** The field shows its unit already, so the key only ends the number. */
function typeUnit(draft: Draft): Draft {
  return { ...draft, afterUnit: !!draft.body && isAtEnd(draft) };
}
