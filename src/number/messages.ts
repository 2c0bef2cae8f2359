import { wordsFor } from '../dom/index.js';

/** Every sentence that the field shows. `{label}`, `{text}`, `{min}`, `{max}` and `{step}` are filled in. */
export const defaultMessages = {
  unreadable: '“{text}” can’t be used in this number.',
  ambiguous: '“{text}” could mean more than one amount here. Please type the number.',
  otherCurrency: '“{text}” is in another currency or unit.',
  tooLong: 'That is too long for a number.',
  rangeUnderflow: 'Enter {min} or more.',
  rangeOverflow: 'Enter {max} or less.',
  stepMismatch: 'Enter a value in steps of {step}.',
};

export type NumberMessages = Record<keyof typeof defaultMessages, string>;

/** The words of the form around a field. A bound is worded as for any field, unless told apart. */
export const formMessage = (field: Element, key: keyof NumberMessages): string | undefined =>
  wordsFor(field, 'number', key) ?? (/^(range|step)/.test(key) ? wordsFor(field, key) : undefined);
