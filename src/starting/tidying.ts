import { DECIMAL } from '../fields/index.js';

/** Its letters and digits, less the zeros that end a fraction. */
const gist = (text: string): string =>
  text
    .toLowerCase()
    .replace(/([.,]\d*?)0+(?=\D*$)/, '$1')
    .replace(/[^\p{L}\p{N}]/gu, '');

const whole = (text: string): string => gist(`${text}a1`);

const hasSameGist = (a: string, b: string): boolean => gist(a) === gist(b) || whole(a) === whole(b);

/** What a text may stand for, with a point or a comma before its fraction. */
function amountsOf(text: string): number[] {
  const bare = text.replace(/[^\d.,]|[.,](?=\D*$)/g, '');
  const sign = /^\D*[-−]/.test(text) ? -1 : 1;
  return [/,(?=(\d\d,)*\d{3}(?!\d))/g, /\.(?=\d{3}(?!\d))/g]
    .map((grouping) => sign * +bare.replace(grouping, '').replace(',', '.'))
    .filter((amount) => !isNaN(amount));
}

/** Whether it is a number whose punctuation matters: one with a sign, a point or a comma. */
export const isAmount = (text: string): boolean =>
  /^(?=-|.*[.,])-?[\d.,]*\d$/.test(text) && amountsOf(text).length > 0;

/** Whether one text only writes another differently, as a mask does: `5551234` and `555-1234`. */
export function isReworded(before: unknown, after: unknown): boolean {
  if (typeof before !== 'string' || typeof after !== 'string' || !gist(before)) return false;
  if (DECIMAL.test(before) && DECIMAL.test(after)) return +before === +after;
  if (!hasSameGist(before, after)) return false;
  return !isAmount(before) || amountsOf(before).some((each) => amountsOf(after).includes(each));
}

/** Whether the same digits now make another amount: `1234.5` and `12345`. */
export const isMisread = (before: string, after: string): boolean =>
  hasSameGist(before, after) && !isReworded(before, after);

/** Whether only the start of a text is left: `1.255` and `1,25`. */
export const isCut = (before: string, after: string): boolean =>
  whole(before).startsWith(gist(after)) && !isReworded(before, after);
