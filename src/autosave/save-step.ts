import type { Json } from '../paths/index.js';
import {
  DEFAULT_TIMEOUT,
  exchange,
  failure,
  judge,
  overruled,
  readReply,
  showsNoEdit,
  unanswered,
  type Answer,
  type Outgoing,
  type Sent,
} from '../sending/index.js';
import type { Markup } from './markup.js';
import type { Route, Save, StepContext } from './steps.js';

/** One attempt to save. */
export interface Job {
  route: Route;
  markup: Markup;
  sent: Sent;
  data: unknown;
  context: StepContext;
  signal: AbortSignal;
}

/** `result` is the body of a reply, or what a function resolved with. */
export type StepAnswer = Answer & { result?: Json };

async function call(save: Save, job: Job): Promise<StepAnswer> {
  const timeout = job.route.timeout ?? DEFAULT_TIMEOUT;
  const signal = AbortSignal.any([job.signal, timeout ? AbortSignal.timeout(timeout) : []].flat());
  try {
    const result = await save(job.data, { ...job.context, signal });
    if (!(result instanceof Response)) return { result: result as Json };
    const isRead = result.bodyUsed || result.body?.locked;
    const reply = isRead ? { response: result, data: null } : await readReply(result);
    return { reply, result: reply.data ?? undefined, failure: judge(reply, job.sent) };
  } catch (cause) {
    return { failure: unanswered(cause) };
  }
}

export function outgoingOf({ route, markup, data, context, signal }: Job): Outgoing {
  const { action: url, method, headers, credentials, timeout } = route;
  const common = { form: context.form, url, method, headers, credentials, timeout, signal };
  return { ...common, ...markup.request, data, keepalive: true };
}

async function request(job: Job): Promise<StepAnswer> {
  const answer = await exchange(outgoingOf(job), job.sent);
  return { ...answer, result: answer.reply?.data };
}

/** Apps send those who may not write to their home page, which is no answer to a value. */
function wasSentHome({ reply }: Answer, { markup }: Job): boolean {
  if (markup.request || !reply?.response.redirected) return false;
  const { pathname, search } = new URL(reply.response.url);
  return pathname + search === '/';
}

const NAMED_BUTTON = ':is(button:not([type=button],[type=reset]),[type=submit])[name]';

/** Autosave presses no button, and a PHP page may save only `if (isset($_POST['save']))`. */
const wasIgnored = ({ reply }: Answer, { markup, context, sent }: Job): boolean =>
  !!markup.request &&
  reply?.response.redirected === false &&
  !!context.form.querySelector(NAMED_BUTTON) &&
  showsNoEdit(reply, sent);

/** Runs one of the `save` steps, and says what came of it. It never rejects. */
export async function runStep(step: string | Save, job: Job): Promise<StepAnswer> {
  if (typeof step !== 'function' && !job.route.action) return {};
  const answer = await (typeof step === 'function' ? call(step, job) : request(job));
  if (!answer.failure && wasSentHome(answer, job))
    answer.failure = failure('server', 'The server redirected the save to its home page.');
  if (!answer.failure && wasIgnored(answer, job)) {
    const text =
      "The server ignored the save. If it looks for a button's name, put that in a hidden input.";
    answer.failure = failure('server', text);
  }
  return { ...(await overruled(answer, job.route.accepts)), result: answer.result };
}
