import type { Config } from './config.js';
import { MAX_LENGTH } from './decimal.js';
import type { Plain } from './format.js';
import { isCurrency, localeNotation } from './locale.js';

/** Why text was not taken. */
export type Refusal = 'unreadable' | 'ambiguous' | 'tooLong' | 'otherCurrency';

const DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits from zero to nine, in unbroken runs. */
function digitValue(char: string): number {
  const code = char.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/** Brings digits, spaces, apostrophes and minus signs of all kinds to ASCII. */
export const normalize = (text: string, config: Config): string =>
  [...text.replace(/[\u200b-\u200f\u061c\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g, '')]
    .map((char) => {
      if (DIGIT.test(char)) return digitValue(char);
      return config.digits.includes(char) ? config.digits.indexOf(char) : char;
    })
    .join('')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (char) => char.normalize('NFKC'))
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[−‐‑‒–]/g, '-');

type Sizes = readonly [number, number];

/** Reads digits with these marks, if they are well formed. */
function readAs(
  core: string,
  decimal: string,
  group: string,
  [last, others]: Sizes,
): string | undefined {
  const [whole = '', fraction, extra] = core.split(decimal);
  const groups = whole.split(group);
  const isWellGrouped = groups.every((run, i) =>
    i === groups.length - 1
      ? run.length === last
      : i
        ? run.length === others
        : /^[1-9]/.test(run) && run.length <= others,
  );
  const body = groups.join('') + (fraction === undefined ? '' : `.${fraction}`);
  const isDigits = /^\d*$/.test(groups.join('') + (fraction ?? '')) && /\d/.test(body);
  return extra === undefined && isDigits && (groups.length === 1 || isWellGrouped)
    ? body
    : undefined;
}

function readCore(core: string, config: Config): string[] {
  const [decimal, group] = [config.decimal, config.group].map((mark) =>
    normalize(mark, config),
  ) as [string, string];
  const sizes: Sizes = config.sizes[0] ? config.sizes : [3, 3];
  const own = readAs(core, decimal, group, sizes);
  if (own) return [own];
  const readings = new Set<string>();
  for (const point of new Set(['.', ',', '٫', decimal, config.altDecimal || '.'])) {
    for (const separator of new Set(['.', ',', ' ', "'", '٬', group])) {
      for (const pattern of [sizes, [3, 3], [3, 2]] as const) {
        const body = point !== separator && readAs(core, point, separator, pattern);
        if (body) readings.add(body);
      }
    }
  }
  return [...readings];
}

/** The ways in which the field's own symbol may be written, longest first. */
function ownSymbols(config: Config): string[] {
  const { currency, locale } = config;
  const displays = currency ? (['symbol', 'narrowSymbol'] as const) : [];
  const signs = displays.flatMap((currencyDisplay) =>
    [locale, 'en', 'en-CA'].map(
      (tag) => localeNotation(tag, { style: 'currency', currency, currencyDisplay }).symbol,
    ),
  );
  return [config.symbol, currency ?? '', ...signs, ...(config.shift ? ['%', '٪'] : [])]
    .map((symbol) => normalize(symbol, config).trim())
    .filter(Boolean)
    .sort((a, b) => b.length - a.length);
}

const CURRENCY = /[A-Z]{0,3}(?!¢)\p{Sc}|(?<![A-Z])[A-Z]{3}(?![A-Z])/gu;

/** Reads text in the field's own format or, if it has just one sensible reading, in any other. */
export function parse(source: string, config: Config): Plain | Refusal {
  if (source.length > MAX_LENGTH) return 'tooLong';
  let text = normalize(source, config).trim();
  let refusal: Refusal | undefined;
  // Only at an end, and as a whole word: "1m2" is not 12, and "5 mm" is not 5 m.
  const symbols = ownSymbols(config)
    .map((symbol) => symbol.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'))
    .join('|');
  if (symbols) {
    const ends = `(?<=^[^\\p{L}\\d.,]*)(?:${symbols})(?!\\p{L})|(?<!\\p{L})(?:${symbols})(?=[^\\p{L}\\d]*$)`;
    text = text.replace(new RegExp(ends, 'gu'), ' ');
  }

  const point = normalize(config.decimal, config);
  const isMark = (char: string | undefined): boolean => !!char && `.,٫${point}`.includes(char);
  let start = text.search(/\d/);
  let end = text.search(/\d\D*$/) + 1;
  if (start < 0) return 'unreadable';
  if (isMark(text[start - 1])) start--;
  if (isMark(text[end])) end++;

  const [before, after] = [text.slice(0, start), text.slice(end)].map((affix) =>
    affix
      .replace(CURRENCY, (sign) => {
        if (!/\p{Sc}/u.test(sign) && !isCurrency(sign)) return sign;
        if (config.currency || config.symbol) refusal = 'otherCurrency';
        return '';
      })
      .replaceAll(' ', ''),
  );
  // "12,-" and "12.-" are whole amounts on a price tag, but negative ones in a ledger.
  if (after === '-' && isMark(text[end - 1])) return 'ambiguous';
  const signs = `${before}|${after}`;
  const negative = ['-|', '|-', '(|)', config.brackets?.split('').join('|')].includes(signs);
  if (!negative && !['|', '+|', '|+'].includes(signs)) return 'unreadable';

  const [body, other] = readCore(text.slice(start, end), config);
  return refusal ?? (other ? 'ambiguous' : body ? { negative, body } : 'unreadable');
}
