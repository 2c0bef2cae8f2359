import { isObject, parseJson, type Json } from '../paths/index.js';
import { encodeBody, entriesOf, fitsKeepalive, type Files } from './body.js';
import { csrfHeaders } from './csrf.js';

export type HeadersSource = HeadersInit | (() => HeadersInit | Promise<HeadersInit>);

export interface Outgoing {
  /** Where hidden CSRF fields are looked for first. */
  form: ParentNode;
  url: string;
  method?: string;
  enctype?: string;
  data: unknown;
  files?: Files;
  headers?: HeadersSource;
  /** In milliseconds; 0 for none. */
  timeout?: number;
  signal?: AbortSignal;
  /** Lets the request outlive the page, if its size allows. */
  keepalive?: boolean;
  redirect?: RequestRedirect;
}

export interface Reply {
  /** Its body is still unread. */
  response: Response;
  /** The parsed body: JSON, else text, else `null`. */
  data: Json;
}

export const DEFAULT_TIMEOUT = 30_000;

function withoutTokens(data: unknown, tokens: string[]): unknown {
  const isSafe = ([, value]: [string, unknown]): boolean => !tokens.includes(value as string);
  if (data instanceof URLSearchParams) return new URLSearchParams([...data].filter(isSafe));
  if (Array.isArray(data))
    return data.filter((item) => !Array.isArray(item) || isSafe(item as [string, unknown]));
  return isObject(data) && Object.getPrototypeOf(data) === Object.prototype
    ? Object.fromEntries(Object.entries(data).filter(isSafe))
    : data;
}

async function readReply(response: Response): Promise<Reply> {
  const text = await response.clone().text();
  try {
    return { response, data: parseJson(text) };
  } catch {
    return { response, data: text || null };
  }
}

/** Sends data. It rejects only when no whole reply came: the caller judges the status. */
export async function send(outgoing: Outgoing): Promise<Reply> {
  const { files = [], headers: source, redirect } = outgoing;
  const url = new URL(outgoing.url, document.baseURI);
  const method = (outgoing.method || 'POST').toUpperCase();
  const hasBody = method !== 'GET' && method !== 'HEAD';
  const timeout = outgoing.timeout ?? (files.length ? 0 : DEFAULT_TIMEOUT);
  const signals = [outgoing.signal ?? [], timeout ? AbortSignal.timeout(timeout) : []].flat();
  const signal = AbortSignal.any(signals);
  const aborted = new Promise<never>((_, reject) => {
    signal.onabort = () => reject(signal.reason as Error);
  });
  aborted.catch(() => {});

  const headers = new Headers(
    typeof source === 'function' ? await Promise.race([source(), aborted]) : source,
  );
  const init: RequestInit = { method, headers, redirect, signal };
  const fill = (name: string, value?: string): unknown =>
    value && !headers.has(name) && headers.set(name, value);
  fill('Accept', 'application/json');

  let { data } = outgoing;
  const tokens = csrfHeaders(outgoing.form);
  if (url.origin !== origin || !hasBody) {
    data = withoutTokens(
      data,
      tokens.map(([, token]) => token),
    );
  } else if (tokens.length) {
    for (const [name, token] of tokens) fill(name, token);
    // Otherwise a redirect would carry the token to another origin.
    init.mode = 'same-origin';
  }

  if (hasBody) {
    const [body, type] = encodeBody(data, outgoing.enctype, files);
    fill('Content-Type', type);
    init.body = body;
    init.keepalive = outgoing.keepalive && fitsKeepalive(body);
  } else if (files.length) {
    throw new TypeError(`"${files[0]![0]}" holds a file, which ${method} can't send. Use POST.`);
  } else {
    const query = new URLSearchParams(entriesOf(data));
    for (const name of query.keys()) url.searchParams.delete(name);
    for (const [name, value] of query) url.searchParams.append(name, value);
  }
  return readReply(await fetch(url, init));
}
