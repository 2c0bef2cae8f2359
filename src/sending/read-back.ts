import { readGroup } from '../core/index.js';
import { isObject, own } from '../paths/index.js';
import { evidenceIn } from './evidence.js';
import { failure, judgePage, signedOut, type Failure, type Sent } from './judge.js';
import { pageOf } from './pages/page.js';
import { planCopy } from './pages/read-copy.js';
import { send, type Outgoing, type Reply } from './request.js';

export interface Answer {
  reply?: Reply;
  failure?: Failure;
}

/** Reads an address afresh, with the credentials of a request. The page's own gets none of its headers. */
export function look(outgoing: Outgoing, url?: string, redirect?: RequestRedirect): Promise<Reply> {
  const { form, credentials, signal, timeout, headers, asBrowser } = outgoing;
  const target = url ? { url, headers, asBrowser } : { url: location.href, asBrowser: true };
  const cache = 'no-store';
  return send({ form, method: 'GET', credentials, signal, timeout, redirect, cache, ...target });
}

/** Whether the page on screen now leads elsewhere, as it does to another site's sign-in. */
export async function leadsAway(outgoing: Outgoing): Promise<boolean> {
  const reply = await look({ ...outgoing, timeout: 5000 }, undefined, 'manual').catch(() => {});
  return reply?.response.type === 'opaqueredirect';
}

/** The records that a reply may hold: its copy of the form, its JSON, or that inside a wrapper. */
function recordsIn(reply: Reply, sent: Sent): unknown[] {
  const copy = sent.likeness.findIn(pageOf(reply));
  const plan = copy && planCopy(copy, sent.plan);
  if (plan) return [readGroup(plan.tree, plan.settings)];
  const { data } = reply;
  if (!isObject(data)) return [];
  // Rails answers `order[title]` with `{ title }`.
  const wrapped = Object.fromEntries(
    Object.keys(sent.value).flatMap((key) => (isObject(sent.value[key]) ? [[key, data]] : [])),
  );
  return [data, own(data, 'data'), wrapped];
}

/** Whether a reply is the page again, with the old value for each edit that was sent. */
export const showsNoEdit = (reply: Reply, sent: Sent): boolean =>
  !!pageOf(reply) && recordsIn(reply, sent).some((one) => evidenceIn(one, sent) === 'unsaved');

const withoutSlash = (url: string): string =>
  new URL(url, document.baseURI).href.replace(/\/?(\?.*)?(#.*)?$/, '$1');

/**
 * A PUT, PATCH or DELETE was redirected. To follow could repeat it, and a redirect that isn't
 * followed tells neither its status nor its address. So this asks what has become of the record.
 */
export async function readBack(outgoing: Outgoing, sent: Sent): Promise<Answer | string> {
  // The page comes first, as a framework shows a redirect's errors to the next request only.
  const page = await look(outgoing).catch(() => undefined);
  const shown = page ? judgePage(page, sent) : (await leadsAway(outgoing)) && signedOut();
  if (shown) return { reply: page, failure: shown };

  const reply = await look(outgoing, outgoing.url).catch(() => undefined);
  const { response } = reply ?? {};
  const refusal = reply && (response!.status === 401 ? signedOut() : judgePage(reply, sent));
  if (refusal) return { reply, failure: refusal };
  // The address lacks its slash, so the write never reached a handler.
  if (response?.redirected && withoutSlash(response.url) === withoutSlash(outgoing.url))
    return response.url;

  const read = [reply, page].flatMap((each) => (each?.response.ok ? each : []));
  const evidence = read.map((each) => recordsIn(each, sent).map((one) => evidenceIn(one, sent)));
  const witness = read.find((_, i) => evidence[i]!.includes('saved'));
  if (witness) return { reply: witness };
  const isServed = response?.ok && !response.redirected && pageOf(reply!);
  const isDeleted = /^delete$/i.test(outgoing.method!) && /^4(04|10)$/.test(`${response?.status}`);
  if (isDeleted || (isServed && !evidence.flat().includes('unsaved'))) return { reply };
  const text = `The server redirected the ${outgoing.method!.toUpperCase()}, and nothing shows that it was saved. Have it answer with a 2xx status, or send a POST.`;
  return { reply, failure: failure('server', text) };
}
