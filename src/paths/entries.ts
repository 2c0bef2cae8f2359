import { isContainer, isObject, toJson, type Json } from './json.js';

export type Entries = [name: string, value: string][];

/** Flattens a value into bracket names. `null` is an empty string; an empty list adds nothing, or with `markEmpty` one empty item. */
export function flatten(source: unknown, markEmpty?: boolean): Entries {
  const entries: Entries = [];
  const add = (value: Json, name: string): void => {
    if (Array.isArray(value)) {
      if (markEmpty && !value.length) add('', `${name}[]`);
      const indexed = value.some(isContainer);
      value.forEach((item, i) => add(item, `${name}[${indexed ? i : ''}]`));
    } else if (isObject(value)) {
      for (const [key, item] of Object.entries(value)) {
        add(item, name && key ? `${name}[${key}]` : name + key);
      }
    } else entries.push([name, `${value ?? ''}`]);
  };
  add(toJson(source), '');
  return entries;
}

export function formDataOf(entries: Iterable<readonly [string, string | Blob]>): FormData {
  const data = new FormData();
  for (const [name, value] of entries) data.append(name, value);
  return data;
}
