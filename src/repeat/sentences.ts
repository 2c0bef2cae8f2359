import { wordsFor } from '../dom/index.js';

export const SENTENCES = {
  addedLabel: 'Row {row} added, of {count}.',
  removedLabel: 'Row {row} removed, {count} left.',
  movedLabel: 'Moved to row {row} of {count}.',
  countLabel: 'Give between {min} and {max} rows.',
};

export type Sentence = keyof typeof SENTENCES;

/** A repeat's own words, else those of the form around it, else ours. */
export function sentenceOf(repeat: Element & typeof SENTENCES, key: Sentence): string {
  const shared = wordsFor(repeat, 'repeat', key.replace('Label', ''));
  return (repeat[key] === SENTENCES[key] && shared) || repeat[key];
}
