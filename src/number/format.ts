import type { Config } from './config.js';
import { round, shift, toDecimal, toText } from './decimal.js';
import type { Notation } from './locale.js';

/** A number as it is shown, before groups and symbols: ASCII digits, with at most one dot. */
export interface Plain {
  negative: boolean;
  body: string;
}

/** Formatted text, and where the plain number's characters stand in it. */
export interface View {
  text: string;
  /** The offset of each character of the body, and last that of its end. */
  offsets: number[];
  /** The offset of the minus sign, or −1. */
  sign: number;
}

const zerosOf = (text: string, config: Config): string =>
  (config.leadingZeros === 'keep' && !config.shift && /^[+-]?(0+)(?=\d)/.exec(text.trim())?.[1]) ||
  '';

/** The field's value for a decimal: rounded, padded, and never minus zero. `''` if it is none. */
export function settle(source: string, config: Config): string {
  let value = toDecimal(source || (config.whenEmpty === 'zero' ? '0' : ''));
  if (!value) return '';
  if (config.increment) value = round(value, config.increment, config.rounding);
  const text = toText(value, config.pad && config.pad + config.shift);
  return text.replace(/^-?/, `$&${zerosOf(source, config)}`);
}

/** A settled value as it is shown. */
export function toPlain(value: string, config: Config): Plain {
  const text =
    value && config.shift ? toText(shift(toDecimal(value)!, config.shift), config.pad) : value;
  return { negative: text[0] === '-', body: text.replace('-', '') };
}

/** The decimal that a plain number stands for; `''` while it has no digit. */
export function fromPlain({ negative, body }: Plain, config: Config): string {
  const text = (negative ? '-' : '') + body;
  const value = toDecimal(text);
  return !value ? '' : config.shift ? toText(shift(value, -config.shift)) : text;
}

export function layOut({ negative, body }: Plain, notation: Notation, keepSymbol?: boolean): View {
  const {
    digits,
    sizes: [last, others],
  } = notation;
  const [prefix, suffix] = negative
    ? notation.negative
    : body || keepSymbol
      ? notation.positive
      : ['', ''];
  const whole = body.split('.')[0]!.length;
  const offsets: number[] = [];
  let text = prefix;
  [...body].forEach((char, i) => {
    const beyond = whole - i - last;
    if (i && last && whole >= notation.groupFrom && beyond >= 0 && beyond % others === 0)
      text += notation.group;
    offsets.push(text.length);
    text += char === '.' ? notation.decimal : digits[+char];
  });
  offsets.push(text.length);
  const symbol =
    notation.symbol && (prefix + suffix).includes(notation.symbol) ? notation.symbol : '';
  text += suffix;
  // The symbol may have a hyphen of its own.
  const sign = negative ? text.replace(symbol, ' '.repeat(symbol.length)).search(/[-−]/) : -1;
  return { text, offsets, sign };
}

/** The text of a field without focus. */
export function format(value: string, config: Config): string {
  const plain = toPlain(value, config);
  const brackets = plain.negative && config.brackets;
  if (brackets)
    return brackets[0] + layOut({ ...plain, negative: false }, config).text + brackets[1];
  return layOut(plain, config, config.whenEmpty === 'sign').text;
}
