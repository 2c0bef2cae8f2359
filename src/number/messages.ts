/** Every sentence that the field shows. `{text}`, `{min}`, `{max}` and `{step}` are filled in. */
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

export const fillIn = (message: string, words: (key: string) => string): string =>
  message.replace(/\{(text|min|max|step)\}/g, (_, key: string) => words(key));
