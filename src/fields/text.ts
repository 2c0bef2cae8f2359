import { isContainer } from '../paths/index.js';
import { toInputDate } from './dates.js';

/** The text that a control of this `type` should hold. No text stands for an object. */
export function toText(value: unknown, type = ''): string {
  value = toInputDate(type, value);
  if (value instanceof Date) return value.toJSON();
  const text = value == null || isContainer(value) ? '' : `${value as string}`;
  if (type === 'color') return text.toLowerCase();
  if (type === 'email')
    return text
      .split(',')
      .map((part) => part.trim())
      .join();
  if (type === 'url' || type === 'number') return text.trim();
  return type === 'hidden' ? text : text.replace(/\r\n?/g, '\n');
}

/** What loose matching compares: `1` matches `"1"`, and `null` matches `""`. */
export const matchKey = (value: unknown): string =>
  isContainer(value) ? JSON.stringify(value) : toText(value, 'hidden');
