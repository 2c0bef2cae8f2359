import type { Reading, Term } from '../derived/index.js';
import { add, toDecimal, type Decimal } from '../number/index.js';

export interface Operand extends Term {
  isNegated: boolean;
}

/** `null` is a blank. */
type Amount = Decimal | null;

/** So that a total parses only the line that changed. */
const parsed = new WeakMap<Reading, Amount[] | undefined>();

function parse({ values, isFaulty }: Reading): Amount[] | undefined {
  const amounts = values.map((value) =>
    value == null || (typeof value === 'string' && !value.trim()) ? null : toDecimal(value),
  );
  return isFaulty || amounts.includes(undefined) ? undefined : (amounts as Amount[]);
}

/** An operand's amounts; `undefined` if any is no number. */
function amountsOf({ readings }: Term): Amount[] | undefined {
  const all: Amount[] = [];
  for (const reading of readings) {
    const amounts = parsed.get(reading) ?? parse(reading);
    if (!amounts) return;
    parsed.set(reading, amounts);
    for (const amount of amounts) all.push(amount);
  }
  return all;
}

/** The exact sum, in which a blank is 0; `undefined` if an operand is no number. */
export function sum(operands: Operand[]): Decimal | undefined {
  let total: Decimal = { units: 0n, scale: 0 };
  for (const operand of operands) {
    const amounts = amountsOf(operand);
    if (!amounts) return;
    for (const amount of amounts)
      if (amount) total = add(total, amount, operand.isNegated ? -1 : 1);
  }
  return total;
}

/** The exact product; `null` if a factor is blank or hidden, and `undefined` if one is no number. */
export function product(operands: Operand[]): Amount | undefined {
  const factors: Amount[] = [];
  let sign = 1n;
  for (const operand of operands) {
    const amounts = amountsOf(operand);
    if (!amounts) return;
    for (const amount of amounts.length || operand.isMany ? amounts : [null]) factors.push(amount);
    if (operand.isNegated) sign = -sign;
  }
  if (!factors.length || factors.includes(null)) return null;
  return (factors as Decimal[]).reduce(
    (a, b) => ({ units: a.units * b.units, scale: a.scale + b.scale }),
    { units: sign, scale: 0 },
  );
}
