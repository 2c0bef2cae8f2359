import type { Plan } from '../core/index.js';
import type { Kind } from '../derived/index.js';
import { NO_RESULT, RESULT, toText, type Computed } from '../number/index.js';
import { product, sum } from './arithmetic.js';

const NEGATED = /^[-−]/;

const formulaOf = (element: Element): string =>
  RESULT in element ? (element as Computed).sum || (element as Computed).product : '';

const wordsOf = (element: Element): string[] => formulaOf(element).trim().split(/\s+/);

/** Numbers with a `sum` or a `product`. */
export const results: Kind = {
  pathsOf: (element) =>
    formulaOf(element)
      ? wordsOf(element).map((word) => word.replace(NEGATED, '') || word)
      : undefined,

  flawOf(element: Computed) {
    if (element.sum && element.product)
      return 'is blank, as it has both sum and product. Give each a <smart-number> of its own.';
    if (!formulaOf(element).trim()) return 'is blank, as it names no field. List their paths.';
  },

  unknownMessage: (path) =>
    `is blank, as "${path}" is not the path of a field that could hold a number. Correct it, or add that field.`,

  circleMessage: 'is blank, as it depends on itself. Break the circle.',

  apply(element: Computed, terms) {
    const words = wordsOf(element);
    const operands = terms?.map(
      (term, i) => term && { ...term, isNegated: NEGATED.test(words[i]!) },
    );
    const amount = operands?.every((operand) => !!operand)
      ? (element.sum ? sum : product)(operands)
      : undefined;
    element[RESULT](amount ? toText(amount) : amount === null ? '' : NO_RESULT);
    // A number is blank too if it is given more digits than it can hold.
    return amount === null || element.value !== '';
  },
};

const ignore = (): void => {};

/** Has population pass results by. */
export function markResults({ slots }: Plan): void {
  for (const slot of slots) {
    if (slot.fields.length !== 1) continue;
    const { adapter, element } = slot.fields[0]!;
    if (adapter.native || !formulaOf(element)) continue;
    slot.computed = true;
    slot.take ??= ignore;
  }
}
