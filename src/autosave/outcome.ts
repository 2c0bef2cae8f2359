import type { Outcome } from './scheduler.js';

const MAX_RETRY_AFTER = 86_400_000;

/** What a reply's status means for a save. With no reply at all, the network failed. */
export function outcomeOf(response: Response | undefined, now: number): Outcome {
  if (!response) return { kind: 'retry' };
  const { status } = response;
  if (response.ok) return { kind: 'saved' };
  if (status !== 408 && status !== 429 && status < 500) return { kind: 'refused' };
  const header = response.headers.get('Retry-After') ?? '';
  // A date is by the server's clock, which may differ from ours.
  const serverNow = Date.parse(response.headers.get('Date') ?? '') || now;
  const wait = /^\d+$/.test(header) ? +header * 1000 : Date.parse(header) - serverNow;
  return { kind: 'retry', notBefore: now + Math.min(wait || 0, MAX_RETRY_AFTER) };
}
