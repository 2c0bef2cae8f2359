// What totals need of a number. The element is left out, so that a form doesn't bring it along.
export { add, toDecimal, toText, type Decimal } from './decimal.js';
export { NO_RESULT, RESULT, type Computed } from './result.js';
