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

// Browsers allow 64 KiB for all keepalive requests together; this leaves room for the page's own.
const KEEPALIVE_BYTES = 60_000;

/** Whether a request with this body can outlive the page. */
export function fitsKeepalive(body: BodyInit): boolean {
  const parts =
    body instanceof FormData ? [...body].flatMap((entry) => [...entry, ' '.repeat(120)]) : [body];
  return new Blob(parts as BlobPart[]).size < KEEPALIVE_BYTES;
}
