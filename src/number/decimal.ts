/** An exact decimal: `units` × 10 to the power of −`scale`. */
export interface Decimal {
  units: bigint;
  scale: number;
}

export const ROUNDING_MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
] as const;

export type Rounding = (typeof ROUNDING_MODES)[number];

export const MAX_LENGTH = 1000;

const rescale = ({ units, scale }: Decimal, to: number): bigint =>
  to === scale ? units : units * 10n ** BigInt(to - scale);

/** Multiplies by a power of ten. */
export const shift = ({ units, scale }: Decimal, places: number): Decimal =>
  scale >= places
    ? { units, scale: scale - places }
    : { units: rescale({ units, scale }, places), scale: 0 };

/** Reads a number as programs write it, such as `-1.5` or `1e21`. */
export function toDecimal(source: unknown): Decimal | undefined {
  const text = typeof source === 'object' ? '' : String(source).trim();
  const match =
    text.length <= MAX_LENGTH + 100 &&
    /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i.exec(text);
  if (!match) return;
  const [, sign, whole, fraction = '', exponent = 0] = match;
  return shift({ units: BigInt(sign! + whole! + fraction), scale: fraction.length }, +exponent);
}

/** Plain digits with at least `places` decimals, and no trailing zeros beyond them. */
export function toText({ units, scale }: Decimal, places = 0): string {
  const digits = `${units < 0n ? -units : units}`.padStart(scale + 1, '0');
  const cut = digits.length - scale;
  const fraction = digits.slice(cut).replace(/0+$/, '').padEnd(places, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, cut)}${fraction && '.'}${fraction}`;
}

export function add(a: Decimal, b: Decimal, times = 1): Decimal {
  const scale = Math.max(a.scale, b.scale);
  return { units: rescale(a, scale) + rescale(b, scale) * BigInt(times), scale };
}

export const isLess = (a: Decimal, b: Decimal): boolean => add(a, b, -1).units < 0n;

/** Rounds to a multiple of `increment`. */
export function round(value: Decimal, increment: Decimal, mode: Rounding): Decimal {
  const scale = Math.max(value.scale, increment.scale);
  const [units, step] = [rescale(value, scale), rescale(increment, scale)];
  const negative = units < 0n;
  const quotient = units / step;
  const twiceRest = (units % step) * (negative ? -2n : 2n);
  const direction = mode.replace('half', '').toLowerCase();
  const away =
    mode.startsWith('half') && twiceRest !== step
      ? twiceRest > step
      : twiceRest > 0n &&
        (direction === 'even'
          ? quotient % 2n !== 0n
          : direction === 'expand' || direction === (negative ? 'floor' : 'ceil'));
  return { units: (quotient + (away ? (negative ? -1n : 1n) : 0n)) * step, scale };
}
