import type { Plan } from '../core/index.js';
import { formValue, nameOf, submittedEntries } from '../fields/index.js';
import { fieldsByPath } from '../form/index.js';
import { formatName, parseName } from '../paths/index.js';
import type { Files } from './body.js';

/** The chosen files, each under its field's name; in a nested form, under that form's path too. */
export function chosenFiles(plan: Plan): Files {
  const files: Files = [];
  for (const { fields, prefix } of fieldsByPath(plan)) {
    for (const { element, kind, adapter, disabled, name: key } of fields) {
      if (disabled || (kind !== 'file' && adapter !== formValue)) continue;
      const own = nameOf(element) ?? key;
      const name = prefix.length ? formatName([...prefix, ...parseName(own)]) : own;
      const candidates =
        kind === 'file'
          ? ((element as HTMLInputElement).files ?? [])
          : submittedEntries(element).map(([, value]) => value);
      for (const file of candidates) if (file instanceof File) files.push([name, file]);
    }
  }
  return files;
}
