import { exactNumber, isContainer, type Json } from '../paths/index.js';
import { restamp } from './dates.js';
import { matchKey } from './text.js';
import { DECIMAL, toBoolean } from './types.js';

const PAIRS = [
  ['0', '1'],
  ['false', 'true'],
  ['no', 'yes'],
  ['off', 'on'],
];

/** An edited field's value in the type of the one that it was loaded with, if its text fits that. */
export function retype(shown: Json, loaded: unknown, inputType: unknown): Json {
  if (Array.isArray(shown)) {
    const items = [loaded].flat();
    const known = new Map(items.map((item) => [matchKey(item), item as Json]));
    return shown.map((item) => known.get(matchKey(item)) ?? retype(item, items[0], inputType));
  }
  if (isContainer(shown) || isContainer(loaded)) return shown;
  const text = matchKey(shown).trim();
  if (typeof loaded === 'boolean')
    return text ? (toBoolean(text) ?? shown) : inputType === 'checkbox' ? false : null;
  if (typeof loaded === 'number') {
    // Leading zeros, as of a postcode, would be lost.
    const isNumber = DECIMAL.test(text) && !/^[+-]?0\d/.test(text);
    return typeof shown === 'boolean' ? +shown : isNumber ? exactNumber(text) : text ? shown : null;
  }
  if (typeof shown === 'string') return restamp(inputType, shown, loaded);
  if (typeof loaded !== 'string' || shown === null) return shown;
  if (typeof shown === 'number') return loaded ? text : shown;
  return PAIRS.find((pair) => pair.includes(loaded))?.[+shown] ?? shown;
}
