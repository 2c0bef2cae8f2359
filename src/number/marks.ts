import type { Config } from './config.js';
import { isAtEnd, splice, type Draft } from './draft.js';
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

/** The keys that the next one continues: none once the caret has left them. */
export const openKeys = (draft: Draft): string | undefined =>
  isAtEnd(draft) ? draft.keys : undefined;

/** Reads all of `keys` afresh, since the newest may change what an earlier mark means. */
export function retype(draft: Draft, keys: string, config: Config): Draft | Refusal {
  const next = splice({ ...draft, start: 0 }, readKeys(keys, config));
  return typeof next === 'string' ? next : { ...next, keys };
}

/** Types a mark, which may be meant as the decimal mark or as a group separator. */
export function typeMark(draft: Draft, mark: string, config: Config): Draft | Refusal {
  const { body, start, end } = draft;
  const keys = openKeys(draft);
  if (keys)
    return admitsMark(keys, mark, config) ? retype(draft, keys + mark, config) : 'unreadable';
  const head = body.slice(0, start);
  if (end === body.length && !head.includes('.')) return retype(draft, head + mark, config);
  if (mark === config.group) return 'ambiguous';
  const stepsOver = body[end] === '.' && start === end;
  return stepsOver ? { ...draft, start: end + 1, end: end + 1 } : splice(draft, '.');
}
