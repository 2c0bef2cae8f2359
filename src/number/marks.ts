import type { Config } from './config.js';
import { forgetKeys, splice, type Draft } from './draft.js';
import type { Refusal } from './parse.js';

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

/** Whether a group separator belongs in front of this many whole digits. */
function fillsGroups(digits: number, { sizes }: Config): boolean {
  const [last, others] = sizes[0] ? sizes : [3, 3];
  return digits >= last && (digits - last) % others === 0;
}

/** Whether one more digit would make the last mark read as a separator just as well. */
export const isOnTheFence = ({ doubtfulDigits }: Draft, config: Config): boolean =>
  doubtfulDigits !== undefined && fillsGroups(doubtfulDigits + 1, config);

/** Whether the selection ends where the whole digits do: the place for a decimal mark. */
export const endsWholePart = ({ body, start, end }: Draft): boolean =>
  !body.slice(0, start).includes('.') && (end === body.length || body[end] === '.');

/** Reads all of `keys` afresh, since the newest may change what an earlier mark means. */
export function retype(draft: Draft, keys: string, config: Config): Draft | Refusal {
  const { oldFraction = '' } = draft;
  const typed = readKeys(keys, config);
  const awaitsDecimals = typed.endsWith('.');
  const kept = awaitsDecimals ? oldFraction.slice(1) : typed.includes('.') ? '' : oldFraction;
  const next = splice({ ...draft, start: 0, end: draft.body.length }, typed + kept);
  if (typeof next === 'string') return next;
  // The old decimals are selected: ",75" typed into 12,50 means 12,75 and not 12,7550.
  const end = awaitsDecimals ? next.end : typed.length;
  return { ...next, start: typed.length, end, keys, oldFraction };
}

/** A refusal leaves no trace in the draft, and the digits that follow would join the number. */
const leaveOut = (draft: Draft): Draft => ({ ...draft, strayMark: true });

/** Types a mark, which may be meant as the decimal mark or as a group separator. */
export function typeMark(draft: Draft, mark: string, config: Config): Draft | Refusal {
  const { body, start, end, keys } = draft;
  if (keys) {
    if (keys.endsWith(mark)) return draft;
    if (admitsMark(keys, mark, config)) return retype(draft, keys + mark, config);
    // After the decimal mark itself, further digits can only be decimals.
    return mark === config.decimal && keys.includes(mark) ? 'unreadable' : leaveOut(draft);
  }
  if (endsWholePart(draft)) return markAfterWholePart(draft, mark, config);
  // Right behind the decimal mark, another one only says that the decimals come next.
  if (body[start - 1] === '.')
    return { ...forgetKeys(draft), end: start < end ? end : body.length };
  const hasDecimalMark = (body.slice(0, start) + body.slice(end)).includes('.');
  return hasDecimalMark ? leaveOut(draft) : markAmidDigits(draft, mark, config);
}

function markAfterWholePart(draft: Draft, mark: string, config: Config): Draft | Refusal {
  const [whole, oldFraction] = [draft.body.slice(0, draft.start), draft.body.slice(draft.end)];
  const next = retype({ ...draft, oldFraction }, whole + mark, config);
  // ",567" typed into 1,234.00 looks like one more group, but "1234,567" reads as a fraction.
  const isDoubtful =
    !!oldFraction &&
    (mark === config.group || mark === "'") &&
    whole.length > (config.sizes[0] || 3);
  return typeof next === 'string' || !isDoubtful ? next : { ...next, doubtfulDigits: 0 };
}

/** The mark splits the digits, unless it is the group separator and could be meant as one. */
function markAmidDigits(draft: Draft, mark: string, config: Config): Draft | Refusal {
  const { body, start, end } = draft;
  const next = splice(draft, '.');
  if (typeof next === 'string' || mark !== config.group || !+body.slice(0, start)) return next;
  // Behind a decimal mark that is typed over, the digits are decimals.
  const doubtfulDigits = body.includes('.') ? 0 : body.length - end;
  return fillsGroups(doubtfulDigits, config) ? leaveOut(draft) : { ...next, doubtfulDigits };
}
