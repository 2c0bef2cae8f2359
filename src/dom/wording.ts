// How an element finds a page's own words for one of its sentences, in the forms around it.
import { parentOf } from './node.js';

const FORM = Symbol.for('smart-form.form');

/** The elements that word their own sentences, and so must hear of new words. */
const askers = new WeakSet<Node>();

export const wordsItself = (element: Node): boolean => askers.has(element);

/** The text under these keys in the `messages` of the nearest form that has one. */
export function findWords(from: Node | undefined, ...keys: string[]): string | undefined {
  for (let node = from; node; node = parentOf(node)) {
    let words: unknown = FORM in node && node;
    for (const key of ['messages', ...keys]) words &&= (words as Record<string, unknown>)[key];
    if (words && typeof words === 'string') return words;
  }
}

/** As `findWords`, for an element that is to render again when the words change. */
export function wordsFor(element: Node, ...keys: string[]): string | undefined {
  askers.add(element);
  return findWords(element, ...keys);
}

/** Fills in each `{name}` that `valueOf` knows. What is filled in is not looked at again. */
export const fillIn = (text: string, valueOf: (name: string) => unknown): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => `${valueOf(name) ?? whole}`);
