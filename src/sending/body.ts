import { flatten, formDataOf, type Entries } from '../paths/index.js';

export type Files = [name: string, file: File][];

const isEncoded = (data: unknown): data is BodyInit =>
  typeof data === 'string' ||
  data instanceof URLSearchParams ||
  data instanceof FormData ||
  data instanceof Blob;

export const entriesOf = (data: unknown): Entries =>
  Array.isArray(data)
    ? (data as Entries)
    : isEncoded(data)
      ? [...new URLSearchParams(data as string)]
      : flatten(data);

/** Whether a request's value goes as names and texts, in which an empty list has no entry. */
export const isFlat = (method: string, enctype: string, files: Files): boolean =>
  /^(get|head)$/i.test(method) || /multipart|urlencoded/i.test(enctype) || files.length > 0;

/** Encodes data as JSON unless `enctype` or files say otherwise. What is a body already stays. */
export function encodeBody(
  data: unknown,
  enctype = '',
  files: Files = [],
): [BodyInit, type?: string] {
  if (isEncoded(data)) return [data];
  if (files.length || /multipart/i.test(enctype))
    return [formDataOf([...entriesOf(data), ...files])];
  if (/urlencoded/i.test(enctype)) return [new URLSearchParams(entriesOf(data))];
  return [JSON.stringify(data), 'application/json'];
}
