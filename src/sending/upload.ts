// `fetch` tells nothing of an upload's progress, so such a request is made by `XMLHttpRequest`.

/** Hears which share of a body has gone, from 0 to 1, or that this can't be known. */
export type OnProgress = (share: number | undefined) => void;

type Page = Window & typeof globalThis;

/** Whether `XMLHttpRequest` can make the very request that `fetch` would. */
function isEquivalent(url: URL, { redirect, credentials, headers }: RequestInit): boolean {
  // It follows every redirect, and always sends cookies to its own origin.
  if (redirect !== 'follow') return false;
  // A policy can't name every host, such as an IPv6 address.
  if (url.origin === origin) return credentials !== 'omit' && /^[a-z\d.-]+$/.test(url.hostname);
  // Watching an upload asks for a preflight, which a server that needed none may not answer.
  const names: string[] = [];
  new Headers(headers).forEach((_, name) => names.push(name));
  return names.some(
    (name) => !/^(accept|(accept|content)-language|content-type|range)$/.test(name),
  );
}

/**
 * Opens a frame to send from. Its policy stops a redirect to another origin, as the mode
 * `same-origin` does, and its timeline tells of a redirect that ends where it began.
 */
async function openFrame(frame: HTMLIFrameElement, init: RequestInit): Promise<Page | undefined> {
  // Firefox takes `'self'` in this frame for no origin at all.
  const policy = `<meta http-equiv="Content-Security-Policy" content="connect-src ${origin}">`;
  try {
    frame.srcdoc = `<!doctype html>${init.mode === 'same-origin' ? policy : ''}<title></title>`;
    frame.hidden = true;
    await new Promise((resolve) => {
      frame.onload = resolve;
      document.documentElement.append(frame);
    });
    const page = frame.contentWindow as Page;
    return page.document.URL === 'about:srcdoc' ? page : undefined;
  } catch {
    // The page's own policy forbids such a frame.
    return undefined;
  }
}

function responseOf(request: XMLHttpRequest, url: URL, page: Page): Response {
  const { status, statusText, responseURL } = request;
  const headers = new Headers();
  for (const [, name, value] of request.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm))
    headers.append(name!, value!);
  const body = [204, 205, 304].includes(status) ? null : (request.response as ArrayBuffer);
  const [timing] = page.performance.getEntriesByType('resource') as PerformanceResourceTiming[];
  const redirected = responseURL !== url.href.split('#')[0] || !!timing?.redirectStart;
  const type = new URL(responseURL).origin === origin ? 'basic' : 'cors';
  // A response can't be made with a status past 599, though a server may send one.
  const response = new Response(body, { status: Math.min(status, 599), statusText, headers });
  const facts = Object.entries({ url: responseURL, redirected, type, status });
  for (const [name, value] of facts) Object.defineProperty(response, name, { value });
  return response;
}

function transmit(
  page: Page,
  url: URL,
  init: RequestInit,
  tell: OnProgress,
): Promise<XMLHttpRequest> {
  return new Promise((resolve, reject) => {
    const request = new page.XMLHttpRequest();
    init.signal?.throwIfAborted();
    init.signal?.addEventListener('abort', () => request.abort());
    request.open(init.method!, url.href);
    request.responseType = 'arraybuffer';
    request.withCredentials = init.credentials === 'include';
    new Headers(init.headers).forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded, total }) => total && tell(loaded / total);
    request.onload = () => resolve(request);
    request.onerror = request.onabort = () => reject(new TypeError('The upload got no reply.'));
    page.addEventListener('pagehide', () => request.abort());
    request.send(init.body as XMLHttpRequestBodyInit);
  });
}

/** As `fetch`, with the progress of the body wherever that changes nothing about the request. */
export async function upload(url: URL, init: RequestInit, tell: OnProgress): Promise<Response> {
  const frame = document.createElement('iframe');
  try {
    const page = isEquivalent(url, init) ? await openFrame(frame, init) : undefined;
    tell(page && 0);
    if (!page) return await fetch(url, init);
    const request = await transmit(page, url, init, tell);
    // The timeline may get its entry a moment after the reply.
    for (let i = 0; i < 20 && !page.performance.getEntriesByType('resource').length; i++)
      await new Promise((resolve) => setTimeout(resolve, 10));
    return responseOf(request, url, page);
  } finally {
    frame.remove();
  }
}
