import { parseJson, type Json } from '../paths/index.js';
import { encodeBody, entriesOf, type Files } from './body.js';
import { csrfHeaders, hasTokenField, withoutTokens } from './csrf.js';
import { takeKeepalive } from './keepalive.js';
import { upload, type OnProgress } from './upload.js';

export type HeadersSource = HeadersInit | (() => HeadersInit | Promise<HeadersInit>);

export interface Outgoing {
  /** Where hidden CSRF fields are looked for first. */
  form: ParentNode;
  url: string;
  method?: string;
  enctype?: string;
  data?: unknown;
  files?: Files;
  headers?: HeadersSource;
  credentials?: RequestCredentials;
  /** As a browser would ask: for HTML, and with the form's token in the body alone. */
  asBrowser?: boolean;
  /** In milliseconds; 0 for none. */
  timeout?: number;
  signal?: AbortSignal;
  /** Lets the request outlive the page, if the page's allowance has room. */
  keepalive?: boolean;
  redirect?: RequestRedirect;
  cache?: RequestCache;
  /** Is called only for a request with files. */
  onProgress?: OnProgress;
}

export interface Reply {
  /** Its body is still unread. */
  response: Response;
  /** The parsed body: JSON, else text, else `null`. */
  data: Json;
}

export const DEFAULT_TIMEOUT = 30_000;

async function textOf(response: Response): Promise<string> {
  const bytes = await response.clone().arrayBuffer();
  const type = response.headers.get('Content-Type') ?? '';
  try {
    // A page is in the encoding that it names; JSON is always UTF-8.
    return new TextDecoder(/html.*charset="?([\w-]+)/i.exec(type)?.[1]).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

export async function readReply(response: Response): Promise<Reply> {
  const text = await textOf(response);
  try {
    return { response, data: parseJson(text) };
  } catch {
    return { response, data: text || null };
  }
}

function addQuery(url: URL, method: string, data: unknown, files: Files): void {
  const [file] = files;
  if (file) throw new TypeError(`"${file[0]}" holds a file, which ${method} can't send. Use POST.`);
  const query = new URLSearchParams(entriesOf(data ?? {}));
  for (const name of query.keys()) url.searchParams.delete(name);
  for (const [name, value] of query) url.searchParams.append(name, value);
}

/** Sends data. It rejects only when no whole reply came: the caller judges the status. */
export async function send(outgoing: Outgoing): Promise<Reply> {
  const { files = [], headers: source, credentials, asBrowser } = outgoing;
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
  // At a 302, `fetch` turns a POST into a GET, but repeats any other write up to 20 times.
  const redirect = outgoing.redirect ?? (hasBody && method !== 'POST' ? 'manual' : 'follow');
  const init: RequestInit = {
    method,
    headers,
    redirect,
    credentials,
    signal,
    cache: outgoing.cache,
  };
  const fill = (name: string, value?: string): unknown =>
    value && !headers.has(name) && headers.set(name, value);
  fill('Accept', asBrowser ? 'text/html,application/xhtml+xml,*/*;q=0.8' : 'application/json');

  let { data } = outgoing;
  const tokens = csrfHeaders(outgoing.form);
  if (url.origin !== origin || !hasBody) {
    data = withoutTokens(
      data,
      tokens.map(([, token]) => token),
    );
  } else if (tokens.length) {
    // Spring prefers a header to the field, and refuses the cookie's unmasked token.
    if (!asBrowser || !hasTokenField(data)) for (const [name, token] of tokens) fill(name, token);
    // Otherwise a redirect would carry the token to another origin.
    init.mode = 'same-origin';
  }

  let giveBack: (() => void) | undefined;
  if (hasBody) {
    const [body, type] = encodeBody(data, outgoing.enctype, files);
    fill('Content-Type', type);
    giveBack = outgoing.keepalive ? takeKeepalive(body, outgoing.signal) : undefined;
    Object.assign(init, { body, keepalive: !!giveBack });
  } else addQuery(url, method, data, files);
  try {
    const tell = files.length ? outgoing.onProgress : undefined;
    return await readReply(await (tell ? upload(url, init, tell) : fetch(url, init)));
  } catch (error) {
    // Some browsers tell of any abort in the same words, a time-out too.
    throw signal.aborted ? signal.reason : error;
  } finally {
    giveBack?.();
  }
}
