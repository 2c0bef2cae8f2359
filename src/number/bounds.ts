import type { Config } from './config.js';
import { add, isLess, round, toDecimal, toText, type Decimal } from './decimal.js';

export type Breach = 'rangeUnderflow' | 'rangeOverflow' | 'stepMismatch';

const ZERO: Decimal = { units: 0n, scale: 0 };

/** The nearest step at or below, or at or above, a value. Steps count from `min`. */
const snap = (value: Decimal, { min = ZERO }: Config, step: Decimal, up: boolean): Decimal =>
  add(round(add(value, min, -1), step, up ? 'ceil' : 'floor'), min);

export function breachOf(text: string, config: Config): Breach | undefined {
  const { min, max, step } = config;
  const value = (min ?? max ?? step) && toDecimal(text);
  if (!value) return;
  if (min && isLess(value, min)) return 'rangeUnderflow';
  if (max && isLess(max, value)) return 'rangeOverflow';
  if (step && isLess(snap(value, config, step, false), value)) return 'stepMismatch';
}

/** The value after an arrow key. */
export function stepped(text: string, config: Config, up: boolean): string {
  const { min, max, increment } = config;
  // A step that is finer than the rounding would get nowhere.
  const isTooFine =
    increment && isLess(config.step ?? { units: 1n, scale: config.shift }, increment);
  const step = isTooFine ? increment : config.step;
  const value = toDecimal(text) ?? ZERO;
  const from = step ? snap(value, config, step, !up) : value;
  let next = add(from, step ?? { units: 1n, scale: config.shift }, up ? 1 : -1);
  if (max && isLess(max, next)) next = step ? snap(max, config, step, false) : max;
  if (min && isLess(next, min)) next = min;
  return toText(next);
}
