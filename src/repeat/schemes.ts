import { isIndex, parseName, type Path } from '../paths/index.js';

/** A full name, taken apart: `initial-`, `lines-0` and `-sku`, or `''`, `lines[0]` and `[sku]`. */
export interface Parts {
  head: string;
  /** `''` if the name is a relative one. */
  row: string;
  rest: string;
}

/** How a server spells the names of a list's rows. */
export interface Scheme {
  /** What the names of a row's fields begin with. */
  prefix(index: number): string;
  split(name: string): Parts;
  /** The name relative to the row. */
  local(parts: Parts): string;
  /** What follows the prefix in the full name. `type` is a suffix such as `:number`. */
  tail(parts: Parts, path: Path, type: string): string;
}

const escape = (text: string): string =>
  text.replace(/[^\w]/g, (mark) => (mark < '\x7f' ? `\\${mark}` : mark));

/** An index, none, or what a template has in its place: `NEW_RECORD`, `new_lines`, `__name__`. */
const INDEX = '(?:\\d*|[A-Z_]{3,}|new_\\w+|__\\w+__)';

/** `lines[0][sku]`, ASP.NET's `lines[0].Sku`, or REST framework's `lines[0]sku`. */
export function brackets(name: string): Scheme {
  const keys = parseName(name).map((key) => (isIndex(key) ? INDEX : escape(key)));
  const steps = keys.map((key) => `(?:\\[${key}\\]|(?:^|\\.)${key})`);
  const last = steps.pop() ?? '';
  const start = new RegExp(`^(?:${steps.join('')})?${last}(?:\\[${INDEX}\\]|\\.\\d+(?=$|[[.:]))`);
  return {
    prefix: (index) => `${name}[${index}]`,
    split(full) {
      // Spring has `_lines[0].done` stand for a box that isn't ticked.
      const head = full[0] === '_' && !start.test(full) && start.test(full.slice(1)) ? '_' : '';
      const row = start.exec(full.slice(head.length))?.[0] ?? '';
      return { head, row, rest: full.slice((head + row).length).replace(/^\[\](?=$|:)/, '') };
    },
    local: ({ head, rest }) => head + rest.replace(/^\./, ''),
    tail: ({ row, rest }, path, type) =>
      row || /^[[.]/.test(rest) ? rest : path.map((key) => `[${key}]`).join('') + type,
  };
}

const STEP = '-(?:\\d+|__prefix__)';

/** For a formset inside another's row, its own part of its prefix. */
export const innerPart = (stem: string): string | undefined =>
  new RegExp(`^.*${STEP}-(.+)`).exec(stem)?.[1];

/** Django's `lines-0-sku`. A field with a changing default has `initial-lines-0-sku` beside it. */
export function dashes(stem: string): Scheme {
  const inner = innerPart(stem);
  const own = inner ? `.*?-${escape(inner)}` : escape(stem);
  const start = new RegExp(`^(initial-)?(${own}${STEP})(-.+)`);
  return {
    prefix: (index) => `${stem}-${index}`,
    split(full) {
      const [, head = '', row = '', rest = `-${full}`] = start.exec(full) ?? [];
      return { head, row, rest };
    },
    local: ({ head, rest }) => head + rest.slice(1),
    tail: ({ rest }) => rest,
  };
}
