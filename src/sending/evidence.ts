import { looksSame } from '../core/index.js';
import { isBlank, isContainer, isObject, own } from '../paths/index.js';
import type { Sent } from './judge.js';

/** Whether a record has a value, in the keys that it names. */
function shows(theirs: unknown, value: unknown): boolean {
  if (!isContainer(theirs) || !isContainer(value)) return looksSame(theirs, value);
  const keys = Object.keys(value);
  return Array.isArray(value)
    ? theirs.length === value.length && keys.every((key) => shows(theirs[key], value[key]))
    : keys.every((key) => own(theirs, key) === undefined || shows(theirs[key], value[key]));
}

/** Whether a record that was read back has the edits that were sent, the old values, or neither. */
export function evidenceIn(record: unknown, { value, before }: Sent): 'saved' | 'unsaved' | 'none' {
  const seen = new Set<'untouched' | 'old' | 'new'>();
  const compare = (theirs: unknown, sent: unknown, old: unknown): void => {
    if (theirs === undefined) return;
    if (isObject(sent)) for (const key in sent) compare(own(theirs, key), sent[key], own(old, key));
    else if (looksSame(sent, old)) seen.add('untouched');
    else if (shows(theirs, old)) seen.add('old');
    // The server may have tidied what it got.
    else if (!isBlank(theirs) || isBlank(sent)) seen.add('new');
  };
  compare(record, value, before);
  // It may ignore one edit, but not all of them.
  if (seen.has('new') || (seen.size && looksSame(value, before))) return 'saved';
  return seen.has('old') ? 'unsaved' : 'none';
}
