import type { Json } from './json.js';

const significant = (text: string): string =>
  /[1-9](\d*[1-9])?/.exec(text.split(/e/i)[0]!.replace('.', ''))?.[0] ?? '';

/** A decimal's number, or the text itself when a double would lose a digit of it. */
export function exactNumber(text: string): number | string {
  const number = +text + 0;
  return isFinite(number) &&
    ((number && text.length < 16 && Math.abs(number) > 1e-300) ||
      significant(text) === significant(`${number}`))
    ? number
    : text;
}

/** `JSON.parse`, except that a number too long for a double becomes a string. */
export function parseJson(text: string): Json {
  const value = JSON.parse(text) as Json;
  // Only a long number or an exponent can lose digits, and the search below is ten times slower.
  if (!/[\d.]{16}|\de/i.test(text)) return value;
  const exact = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi, (token) =>
    token[0] !== '"' && exactNumber(token) === token ? `"${token}"` : token,
  );
  return exact === text ? value : (JSON.parse(exact) as Json);
}
