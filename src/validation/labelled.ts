// Messages for a place that is not beside their field, and so must say which field they mean.
import type { Fault } from '../form/index.js';
import { formatName, isIndex, pathKey } from '../paths/index.js';
import { labelIn } from './label.js';
import type { Line } from './lines.js';
import { pathNow, type Places } from './places.js';

/** Where a text has these very words, and not only their letters. */
function indexOfWords(text: string, words: string): number {
  const at = words.length > 2 ? text.indexOf(words) : -1;
  return /[\p{L}\d]/u.test((text[at - 1] ?? '') + (text[at + words.length] ?? '')) ? -1 : at;
}

/** A message with its field's label. For a summary, it has its row's number, and the label once. */
export function labelled(places: Places, fault: Fault, isSummary = false): string {
  const { elements, message } = fault;
  const path = pathNow(places, fault) ?? [];
  const label = elements[0] ? labelIn(places, elements[0]) : formatName(path);
  if (!label) return message;
  const rows = isSummary && label !== formatName(path) ? path.filter(isIndex) : [];
  const name = rows.length ? `${label} (${rows.map((index) => +index + 1).join('.')})` : label;
  const at = isSummary || fault.native ? indexOfWords(message, label) : -1;
  return at < 0
    ? `${name}: ${message}`
    : message.slice(0, at) + name + message.slice(at + label.length);
}

/** One line for each thing that is said: each radio of a group has the same fault. */
export function linesOf(places: Places, faults: Fault[], isSummary: boolean): Line[] {
  const lines = new Map<string, Line>();
  for (const fault of faults) {
    const path = pathNow(places, fault);
    const text = labelled(places, fault, isSummary);
    const key = pathKey(path ? [...path, fault.message] : [text]);
    if (lines.has(key)) lines.get(key)!.elements.push(...fault.elements);
    else lines.set(key, { text, elements: [...fault.elements] });
  }
  return [...lines.values()];
}
