import {
  isLess,
  ROUNDING_MODES,
  shift,
  toDecimal,
  type Decimal,
  type Rounding,
} from './decimal.js';
import { isCurrency, isLocale, localeNotation, type Affixes, type Notation } from './locale.js';

type Numeric = string | number | null;

/** The element's formatting attributes. */
export interface NumberOptions {
  locale?: string | null;
  currency?: string | null;
  percent?: boolean;
  symbol?: string | null;
  symbolPosition?: string | null;
  groupSeparator?: string | null;
  decimalSeparator?: string | null;
  grouping?: Numeric;
  altDecimal?: string | null;
  decimals?: Numeric;
  noPad?: boolean;
  rounding?: string | null;
  roundingIncrement?: Numeric;
  min?: Numeric;
  max?: Numeric;
  step?: Numeric;
  negativeBrackets?: string | null;
  whenEmpty?: string | null;
  leadingZeros?: string | null;
}

/** Options that were checked and completed. */
export interface Config extends Notation {
  locale?: string;
  currency?: string;
  /** How many places the shown number is shifted from the value: 2 for a percentage. */
  shift: number;
  altDecimal: string;
  /** The decimal places to pad the shown number to. */
  pad: number;
  /** What the value is rounded to a multiple of. */
  increment?: Decimal;
  rounding: Rounding;
  min?: Decimal;
  max?: Decimal;
  step?: Decimal;
  brackets?: string;
  whenEmpty?: string;
  leadingZeros?: string;
  /** What was wrong with the options, and ignored. */
  errors: string[];
}

const GROUPINGS = { 3: [3, 3], lakh: [3, 2], 4: [4, 4], none: [0, 0] } as const;

function withSymbol(
  base: Notation,
  plain: Notation,
  symbol: string | undefined,
  position?: string,
): Partial<Notation> {
  if (symbol === undefined && !(position && base.symbol)) return {};
  if (base.symbol && !position) {
    const swap = (affixes: Affixes): Affixes =>
      affixes.map((text) => text.replace(base.symbol, () => symbol!)) as [string, string];
    return { symbol, positive: swap(base.positive), negative: swap(base.negative) };
  }
  const sign = symbol ?? base.symbol;
  const gap =
    symbol === undefined && (position === 'after' || /\p{L}$/u.test(sign)) && sign !== '%'
      ? '\u00a0'
      : '';
  const place = ([prefix, suffix]: Affixes): Affixes =>
    position === 'after' ? [prefix, suffix + gap + sign] : [prefix + sign + gap, suffix];
  return { symbol: sign, positive: place(plain.positive), negative: place(plain.negative) };
}

/** `language` is the page's, for when the options name no locale. */
export function resolveConfig(options: NumberOptions, language?: string): Config {
  const errors: string[] = [];
  /** An option's text, if it is set and acceptable. */
  const take = (
    key: keyof NumberOptions,
    accepts: (text: string) => unknown,
    expected: string,
  ): string | undefined => {
    const text = `${options[key] ?? ''}`;
    if (!text || accepts(text)) return text || undefined;
    const name = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    errors.push(`ignores ${name}="${text.slice(0, 40)}". Use ${expected}.`);
  };
  const oneOf = (key: keyof NumberOptions, choices: readonly string[]): string | undefined =>
    take(key, (text) => choices.includes(text), choices.join(', '));
  const number = (key: keyof NumberOptions): Decimal | undefined =>
    toDecimal(take(key, toDecimal, 'a number such as 1234.5'));
  const positive = (key: keyof NumberOptions): Decimal | undefined =>
    toDecimal(
      take(key, (text) => text === 'any' || (toDecimal(text)?.units ?? 0) > 0, 'a number above 0'),
    );
  const mark = (key: keyof NumberOptions): string | undefined =>
    take(key, (text) => /^[^\p{Nd}+\-−]$/u.test(text), 'one character that is no digit or sign');

  const locale =
    take('locale', isLocale, 'a language tag such as de-DE') ??
    (language && isLocale(language) ? language : undefined);
  const currency = take(
    'currency',
    (text) => isCurrency(text.toUpperCase()) && !options.percent,
    'an ISO code such as EUR, and no percent',
  )?.toUpperCase();
  const base = localeNotation(
    locale,
    currency ? { style: 'currency', currency } : options.percent ? { style: 'percent' } : {},
  );

  let [group, decimal] = [mark('groupSeparator'), mark('decimalSeparator')];
  if (group && group === decimal) {
    errors.push(
      `ignores its group and decimal separators, which are both "${group}". Make them differ.`,
    );
    group = decimal = undefined;
  }
  // Taking one of the locale's marks for the other job frees the second.
  group ??= decimal === base.group ? base.decimal : base.group;
  decimal ??= group === base.decimal ? (group === '.' ? ',' : '.') : base.decimal;
  const grouping =
    options.groupSeparator === '' ? 'none' : oneOf('grouping', Object.keys(GROUPINGS));

  let [min, max] = [number('min'), number('max')];
  if (min && max && isLess(max, min)) {
    errors.push(`ignores min="${options.min}" and max="${options.max}". Make min the smaller.`);
    min = max = undefined;
  }

  const placesText = take(
    'decimals',
    (text) => /^\d\d?$/.test(text),
    'a whole number from 0 to 99',
  );
  const places = placesText === undefined ? base.places : +placesText;
  let increment = positive('roundingIncrement');
  if (
    increment &&
    places !== undefined &&
    shift(increment, places).units % 10n ** BigInt(shift(increment, places).scale)
  ) {
    errors.push(
      `ignores rounding-increment="${options.roundingIncrement}". Use one that ${places} decimals can show.`,
    );
    increment = undefined;
  }
  increment ??= places === undefined ? undefined : { units: 1n, scale: places };
  const percent = options.percent ? 2 : 0;

  return {
    ...base,
    ...withSymbol(
      base,
      localeNotation(locale),
      options.symbol ?? undefined,
      oneOf('symbolPosition', ['before', 'after']),
    ),
    ...(grouping && { sizes: GROUPINGS[grouping as keyof typeof GROUPINGS], groupFrom: 0 }),
    group,
    decimal,
    locale,
    currency,
    shift: percent,
    altDecimal: mark('altDecimal') ?? '',
    pad: options.noPad ? 0 : (places ?? 0),
    increment: increment && shift(increment, -percent),
    rounding: (oneOf('rounding', ROUNDING_MODES) ?? 'halfExpand') as Rounding,
    min,
    max,
    step: positive('step'),
    brackets: oneOf('negativeBrackets', ['()', '[]', '{}', '<>']),
    whenEmpty: oneOf('whenEmpty', ['empty', 'zero', 'sign']),
    leadingZeros: oneOf('leadingZeros', ['allow', 'deny', 'keep']),
    errors,
  };
}

const MAX_SHARED = 500;
const shared = new Map<string, Config>();

/** Like `resolveConfig`, but fields whose `keys` are alike share one result. */
export function sharedConfig(
  options: NumberOptions,
  keys: Iterable<PropertyKey>,
  language?: string,
): Config {
  let id = `${language}`;
  for (const key of keys) id += `\0${options[key as keyof NumberOptions] ?? null}`;
  if (shared.size > MAX_SHARED) shared.clear();
  if (!shared.has(id)) shared.set(id, resolveConfig(options, language));
  return shared.get(id)!;
}
