/** A number takes the result of its `sum` or `product` through this method. */
export const RESULT: unique symbol = Symbol.for('smart-form.result');

/** A result that stays blank even under `when-empty="zero"`. */
export const NO_RESULT = 'NaN';

export interface Computed extends HTMLElement {
  /** The result, once it is rounded. */
  readonly value: string;
  readonly sum: string;
  readonly product: string;
  [RESULT](text: string): void;
}
