import { isIndex, parseName } from '../../paths/index.js';
import type { Mark, Marked } from './marked.js';
import { textOf } from './page.js';

const words = (text: string): string =>
  ` ${text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;

/** What a sentence may call a field: its label, or its keys from any one on, with or without indexes. */
function subjectsOf(field: Element): string[] {
  const keys = parseName(field.getAttribute('name') ?? '').map((key) =>
    key.replace(/_attributes$|_ids?$|\(\d+[if]\)$/, ''),
  );
  const tails = [keys, keys.filter((key) => !isIndex(key))].flatMap((path) =>
    path.map((_, i) => path.slice(i).join(' ')),
  );
  const label = (field as HTMLInputElement).labels?.[0];
  return [...tails, textOf(label?.firstChild)].map(words).filter((subject) => subject.trim());
}

/** The fields that a sentence names in the most words. */
function bestNamed(fields: [Element, string[]][], names: (subject: string) => boolean): Element[] {
  const lengths = fields.map(([, subjects]) =>
    Math.max(0, ...subjects.filter(names).map(({ length }) => length)),
  );
  const most = lengths.reduce((a, b) => Math.max(a, b), 1);
  return fields.flatMap(([field], i) => (lengths[i] === most ? field : []));
}

/** More sentences than anyone reads stay with the form, since each is compared with each field. */
const MAX_PLACED = 200;

/** Gives each sentence of a summary, such as "Title can't be blank", to the field that it names. */
export function placeSummary(lines: string[], marks: Mark[], form: Marked): Mark[] {
  if (!lines.length) return [];
  const all = form.fields.map((field): [Element, string[]] => [field, subjectsOf(field)]);
  const wordless = new Set(marks.flatMap(({ field, message }) => (message ? [] : field)));
  const marked = all.filter(([field]) => wordless.has(field));
  return lines.flatMap((message, i) => {
    if (i >= MAX_PLACED) return { message };
    const sentence = words(message);
    const begins = (subject: string): boolean =>
      sentence.startsWith(subject) || sentence.startsWith(` the${subject}`);
    const [only, another] = bestNamed(all, begins);
    const fields = [
      bestNamed(marked, begins),
      only && !another ? [only] : [],
      bestNamed(marked, (subject) => sentence.includes(subject)),
    ].find((found) => found.length);
    return fields?.map((field) => ({ field, message })) ?? { message };
  });
}
