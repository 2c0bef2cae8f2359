import type { PropertyDeclarations } from 'lit';
import { FormControl } from '../control/index.js';
import type { Rounding } from './decimal.js';
import type { NumberMessages } from './messages.js';

type Numeric = string | number;

/** The settings of `<smart-number>`. Each may change at any time. */
export class NumberAttributes extends FormControl<string> {
  static override properties: PropertyDeclarations = {
    locale: {},
    currency: {},
    percent: { type: Boolean },
    symbol: {},
    symbolPosition: { attribute: 'symbol-position' },
    groupSeparator: { attribute: 'group-separator' },
    decimalSeparator: { attribute: 'decimal-separator' },
    grouping: {},
    altDecimal: { attribute: 'alt-decimal' },
    decimals: {},
    noPad: { type: Boolean, attribute: 'no-pad' },
    rounding: {},
    roundingIncrement: { attribute: 'rounding-increment' },
    min: {},
    max: {},
    step: {},
    negativeBrackets: { attribute: 'negative-brackets' },
    whenEmpty: { attribute: 'when-empty' },
    leadingZeros: { attribute: 'leading-zeros' },
    keepInitial: { type: Boolean, attribute: 'keep-initial' },
    display: { type: Boolean },
    placeholder: {},
    messages: { type: Object },
  };

  /** A language tag. Default: the nearest `lang`, else the browser's. */
  declare locale?: string;
  /** An ISO 4217 code. It sets the symbol and `decimals`. */
  declare currency?: string;
  /** Shows 0.125 as 12.5%. */
  declare percent?: boolean;
  /** Any text to show beside the number, such as ` km/h`. */
  declare symbol?: string;
  declare symbolPosition?: 'before' | 'after';
  declare groupSeparator?: string;
  declare decimalSeparator?: string;
  declare grouping?: '3' | 'lakh' | '4' | 'none';
  /** Another key that enters the decimal mark. */
  declare altDecimal?: string;
  /** The most decimal places, and what the value is rounded to. */
  declare decimals?: Numeric;
  /** Leaves out trailing zeros. */
  declare noPad?: boolean;
  /** An `Intl` rounding mode. Default: `halfExpand`. */
  declare rounding?: Rounding;
  /** Rounds to multiples of this, such as 0.05. */
  declare roundingIncrement?: Numeric;
  declare min?: Numeric;
  declare max?: Numeric;
  /** What the arrow keys add, and what a valid value is a multiple of. */
  declare step?: Numeric;
  /** Stands for the minus while the field has no focus. */
  declare negativeBrackets?: '()' | '[]' | '{}' | '<>';
  declare whenEmpty?: 'empty' | 'zero' | 'sign';
  declare leadingZeros?: 'allow' | 'deny' | 'keep';
  /** Leaves the initial text unformatted until it is edited. */
  declare keepInitial?: boolean;
  /** Shows formatted text, with no input. */
  declare display?: boolean;
  declare placeholder?: string;
  /** Translations of the field's messages; as an attribute, JSON. */
  declare messages?: Partial<NumberMessages>;
}
