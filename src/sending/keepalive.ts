// Browsers allow 64 KiB for all of a page's keepalive requests; this leaves room for its own.
const ALLOWANCE = 60_000;
/** A multipart entry's boundary and headers. */
const PART = ' '.repeat(120);

/** The open requests, each known by its signal. */
const open = new Set<{ bytes: number; signal: AbortSignal | undefined }>();
/** What was promised to the requests that would start if the page closed at this event. */
const promised = new WeakMap<Event, number>();

function sizeOf(body: BodyInit): number {
  const parts = body instanceof FormData ? [...body].flatMap((entry) => [...entry, PART]) : [body];
  return new Blob(parts as BlobPart[]).size;
}

/** A closing page aborts one request and starts the next in the same task. */
const room = (replaced?: AbortSignal): number =>
  [...open]
    .filter(({ signal }) => !signal || (!signal.aborted && signal !== replaced))
    .reduce((left, { bytes }) => left - bytes, ALLOWANCE);

/** Whether a request with this body can outlive the page, beside the others that are open. */
export const fitsKeepalive = (body: BodyInit, replaced?: AbortSignal): boolean =>
  sizeOf(body) < room(replaced);

/** Like `fitsKeepalive`, for one of several forms that will each send if the page is left. */
export function promiseKeepalive(body: BodyInit, leaving: Event): boolean {
  const bytes = (promised.get(leaving) ?? 0) + sizeOf(body);
  if (bytes < room()) promised.set(leaving, bytes);
  return bytes < room();
}

/** Takes a request's share, if there is room. Returns the function that gives it back. */
export function takeKeepalive(body: BodyInit, signal?: AbortSignal): (() => void) | undefined {
  const share = { bytes: sizeOf(body), signal };
  if (share.bytes >= room()) return;
  open.add(share);
  return () => void open.delete(share);
}
