import { pathOf } from '../core/index.js';
import { nameOf, toError } from '../fields/index.js';
import type { Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { fieldErrors } from './field-errors.js';
import {
  failure,
  judge,
  printsSignIn,
  signedOut,
  type Failure,
  type Reason,
  type Sent,
} from './judge.js';
import { Likeness } from './pages/copy.js';
import { leadsAway, readBack, type Answer } from './read-back.js';
import { send, type Outgoing, type Reply } from './request.js';
import { Stopped } from './transfer.js';

/** What `accepts` is asked about. */
export interface JudgedReply extends Reply {
  /** Why the reply would not be accepted; `undefined` if it would. */
  reason: Reason | undefined;
}

export type Accepts = (reply: JudgedReply) => boolean | Promise<boolean>;

/** Notes what a reply will be compared with. */
export const sentFrom = (form: Form, value: JsonObject, life = form.life): Sent => ({
  plan: form.plan(),
  likeness: new Likeness(form.element),
  paths: new Map(
    form
      .plan()
      .slots.flatMap((slot) => slot.all.map(({ element }) => [nameOf(element), pathOf(slot)])),
  ),
  value,
  before: life.pristine,
});

/** The failure of a request that got no reply. */
export function unanswered(cause: unknown): Failure {
  const error = toError(cause);
  const reason =
    error instanceof Stopped ? 'aborted' : error.name === 'TimeoutError' ? 'timeout' : 'network';
  return { reason, error, messages: [], isOpen: true };
}

const broken = (cause: unknown): Failure => ({
  reason: 'server',
  error: toError(cause),
  messages: [],
});

async function answerTo(outgoing: Outgoing, sent: Sent, isRetried?: boolean): Promise<Answer> {
  let reply: Reply;
  try {
    reply = await send(outgoing);
  } catch (cause) {
    // A redirect to another origin fails just as a lost connection does.
    const mayBeRedirect = cause instanceof TypeError && navigator.onLine;
    return {
      failure: mayBeRedirect && (await leadsAway(outgoing)) ? signedOut() : unanswered(cause),
    };
  }
  if (outgoing.asBrowser && printsSignIn(reply, sent)) return { reply, failure: signedOut() };
  if (reply.response.type !== 'opaqueredirect') return { reply, failure: judge(reply, sent) };
  const found = await readBack(outgoing, sent);
  if (typeof found !== 'string') return { failure: found.failure, reply: found.reply ?? reply };
  return isRetried
    ? { reply, failure: failure('server', 'The server keeps redirecting the request.') }
    : answerTo({ ...outgoing, url: found }, sent, true);
}

/** Lets the page have the last word on a reply. */
export async function overruled(answer: Answer, accepts: Accepts | undefined): Promise<Answer> {
  const { reply, failure: found } = answer;
  if (!reply || !accepts) return answer;
  try {
    if (await accepts({ ...reply, reason: found?.reason })) return { reply };
  } catch (cause) {
    return { reply, failure: found ?? broken(cause) };
  }
  const text = 'The server did not accept the form.';
  return { reply, failure: found ?? failure('rejected', text, fieldErrors(reply.data)) };
}

/** Sends a value, and says what the reply means. It never rejects. */
export async function exchange(outgoing: Outgoing, sent: Sent): Promise<Answer> {
  try {
    return await answerTo(outgoing, sent);
  } catch (cause) {
    return { failure: broken(cause) };
  }
}
