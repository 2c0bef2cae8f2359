import { DECIMAL } from '../fields/index.js';

/** Its letters and digits, less the zeros that end a fraction. */
const gist = (text: string): string =>
  text
    .toLowerCase()
    .replace(/([.,]\d*?)0+(?=\D*$)/, '$1')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Whether one text only writes another differently, as a mask does: `5551234` and `555-1234`. */
export function isReworded(before: unknown, after: unknown): boolean {
  if (typeof before !== 'string' || typeof after !== 'string' || !gist(before)) return false;
  if (DECIMAL.test(before) && DECIMAL.test(after)) return +before === +after;
  const whole = (text: string): string => gist(`${text}a1`);
  return gist(before) === gist(after) || whole(before) === whole(after);
}
