// A file that the server has stored, or cleared, must not be so again with every later save.
import type { Group, Plan } from '../../core/index.js';
import type { Field } from '../../fields/index.js';
import { fieldsByPath } from '../../form/index.js';

const fileInputIn = (fields: Field[]): HTMLInputElement | undefined =>
  fields.find(({ kind, adapter }) => kind === 'file' && adapter.native)?.element as
    HTMLInputElement | undefined;

const inAnyRow = (name: string): string => name.replace(/\d+/g, '');

/** The names, in any row, of a page's file inputs that may be posted empty. */
export const optionalFilesIn = ({ slots }: Plan): Set<string> =>
  new Set(
    slots.flatMap(({ all }) => {
      const input = fileInputIn(all);
      return input && !input.required ? inAnyRow(input.name) : [];
    }),
  );

/** Empties those inputs on screen, unless another file has been chosen since these were sent. */
export function releaseFiles(plan: Plan, optional: Set<string>, sent: Set<unknown>): void {
  for (const { fields } of sent.size ? fieldsByPath(plan) : []) {
    const input = fileInputIn(fields);
    const files = [...(input?.files ?? [])];
    if (!input || !files.length || !optional.has(inAnyRow(input.name))) continue;
    if (files.every((file) => sent.has(file))) [input.value, input.required] = ['', false];
  }
}

/** Django renders no `-clear` box once the file is gone. This unticks those on screen all the same. */
export function clearBoxes(onScreen: Plan | undefined): (group: Group) => [string, false][] {
  const shown = new Set(
    onScreen?.slots.flatMap(({ form, key }) => (form === 'checkbox' ? inAnyRow(key) : [])),
  );
  return ({ children }) =>
    children.flatMap((child) => {
      const key = `${child.key}-clear`;
      const hasBox = !child.children && fileInputIn(child.all) && shown.has(inAnyRow(key));
      return hasBox ? [[key, false]] : [];
    });
}
