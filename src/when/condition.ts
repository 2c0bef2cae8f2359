import type { Reading } from '../derived/index.js';
import { DECIMAL, matchKey } from '../fields/index.js';
import { exactNumber } from '../paths/index.js';

const isEmpty = (value: unknown): boolean => !matchKey(value).trim();

/** An unticked box may have a value, such as "0" from the hidden input beside it. */
const isOn = ({ values, isTicked }: Reading): boolean =>
  isTicked !== false && values.some((value) => value !== false && !isEmpty(value));

function hasOneOf(readings: Reading[], list: string): boolean {
  const values = readings.flatMap((reading) => reading.values);
  if (!list.trim()) return values.every(isEmpty);
  // The whole text counts too, for one value that has spaces in it.
  const words = [list, ...list.trim().split(/\s+/)];
  return values.some((value) =>
    words.some((word) =>
      typeof value === 'number' && DECIMAL.test(word)
        ? exactNumber(word) === value
        : word === matchKey(value),
    ),
  );
}

/** Whether a switch's fields meet a section's condition. With no fields, it is blank. */
export function isMet(section: Element, readings: Reading[]): boolean {
  const [is, isNot] = [section.getAttribute('is'), section.getAttribute('is-not')];
  if (is === null && isNot === null) return readings.some(isOn);
  return (is === null || hasOneOf(readings, is)) && (isNot === null || !hasOneOf(readings, isNot));
}
