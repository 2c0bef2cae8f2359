/** The text before and after the digits. */
export type Affixes = readonly [prefix: string, suffix: string];

/** How numbers are written. */
export interface Notation {
  digits: readonly string[];
  group: string;
  decimal: string;
  /** The size of the last group and of those before it; 0 for no grouping. */
  sizes: readonly [last: number, others: number];
  /** The fewest whole digits that are grouped: Spanish writes 1234, but 12.345. */
  groupFrom: number;
  positive: Affixes;
  negative: Affixes;
  /** The currency, percent or unit sign in the affixes. */
  symbol: string;
}

interface LocaleNotation extends Notation {
  /** The currency's decimal places. */
  places: number | undefined;
}

const cache = new Map<string, LocaleNotation>();

function derive(locale: string | undefined, options: Intl.NumberFormatOptions): LocaleNotation {
  const places = options.currency
    ? new Intl.NumberFormat(locale, options).resolvedOptions().maximumFractionDigits
    : undefined;
  const formatter = new Intl.NumberFormat(locale, {
    ...options,
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
  const unit = options.style === 'percent' ? 100 : 1;
  const parts = formatter.formatToParts(1e12 / unit);
  const values = (type: RegExp, from = parts): string[] =>
    from.filter((part) => type.test(part.type)).map((part) => part.value);
  const affixes = (sign: number): Affixes => {
    const sample = formatter.formatToParts(sign / unit);
    const texts = sample.map((part) => part.value);
    const at = sample.findIndex((part) => part.type === 'integer');
    return [texts.slice(0, at).join(''), texts.slice(at + 3).join('')];
  };
  const [last = 0, others = last] = values(/integer/)
    .slice(1)
    .reverse()
    .map((run) => [...run].length);
  const isGrouped = (digits: number): boolean =>
    values(/group/, formatter.formatToParts(10 ** (digits - 1) / unit)).length > 0;
  return {
    digits: [...new Intl.NumberFormat(locale, { useGrouping: false }).format(9876543210)].reverse(),
    group: values(/group/)[0] ?? ',',
    decimal: values(/decimal/)[0]!,
    sizes: [last, others],
    groupFrom: [1, 2, 3].map((extra) => last + extra).find(isGrouped) ?? 0,
    positive: affixes(1),
    negative: affixes(-1),
    symbol: values(/currency|percent/)[0] ?? '',
    places,
  };
}

/** Asks `Intl` how a locale writes numbers of one style, once. */
export function localeNotation(
  locale: string | undefined,
  options: Intl.NumberFormatOptions = {},
): LocaleNotation {
  const key = JSON.stringify([locale, options]);
  if (!cache.has(key)) cache.set(key, derive(locale, options));
  return cache.get(key)!;
}

const locales = new Set<string>();

export function isLocale(locale: string): boolean {
  try {
    if (!locales.has(locale) && Intl.NumberFormat.supportedLocalesOf(locale)[0])
      locales.add(locale);
    return locales.has(locale);
  } catch {
    return false;
  }
}

let currencyNames: Intl.DisplayNames | undefined;

/** `Intl` formats any three letters as a currency, but has a name only for the real ones. */
export const isCurrency = (code: string): boolean =>
  /^[A-Z]{3}$/.test(code) &&
  !!(currencyNames ??= new Intl.DisplayNames('en', { type: 'currency', fallback: 'none' })).of(
    code,
  );
