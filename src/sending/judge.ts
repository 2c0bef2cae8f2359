import type { Plan } from '../core/index.js';
import type { PathMessage } from '../form/index.js';
import type { JsonObject, Path } from '../paths/index.js';
import { fieldErrors } from './field-errors.js';
import type { Likeness } from './pages/copy.js';
import { marksIn } from './pages/marks.js';
import { pageOf } from './pages/page.js';
import { messagesOf } from './pages/read-copy.js';
import { asksForPassword, isSignIn } from './pages/sign-in.js';
import type { Reply } from './request.js';

/** Why a value was not saved. */
export type Reason = 'signed-out' | 'rejected' | 'server' | 'network' | 'timeout' | 'aborted';

export interface Failure {
  reason: Reason;
  error: Error;
  messages: PathMessage[];
  /** Set when nothing says that the request was carried out or refused, so that it may be repeated. */
  isOpen?: boolean;
}

/** The form as it was when its request left. */
export interface Sent {
  plan: Plan;
  likeness: Likeness;
  /** The path of each name in the markup. */
  paths: Map<string | null, Path>;
  value: JsonObject;
  /** What the server had until then. */
  before: JsonObject;
}

/** No page of errors has more marks. */
const MAX_MARKS = 20_000;

export const failure = (reason: Reason, text: string, messages: PathMessage[] = []): Failure => ({
  reason,
  error: new Error(text),
  messages,
});

export const signedOut = (): Failure => failure('signed-out', 'The server asks you to sign in.');

/** What the page of a reply says against the value: a sign-in, or the form again with errors. */
export function judgePage(reply: Reply, sent: Sent): Failure | undefined {
  const page = pageOf(reply);
  const copy = sent.likeness.findIn(page);
  const marks = copy ? marksIn(copy, page!) : [];
  // A form that is itself for signing in comes back there with its errors.
  if (isSignIn(reply, copy) && !(marks.length && sent.likeness.asksPassword)) return signedOut();
  if (!marks.length) return;
  const messages = marks.length > MAX_MARKS ? [] : messagesOf(marks, copy!, sent);
  return failure('rejected', 'The server found errors in the form.', messages);
}

/** A PHP page may print its sign-in form in place of the page that was posted to. */
export const printsSignIn = (reply: Reply, { likeness }: Sent): boolean =>
  !likeness.asksPassword && asksForPassword(reply) && !likeness.findIn(pageOf(reply));

/** Why a reply doesn't accept the value, unless it does. */
export function judge(reply: Reply, sent: Sent): Failure | undefined {
  const { status, ok, redirected } = reply.response;
  const answered = `The server answered ${status}.`;
  // Laravel answers 419 to a token whose session is gone.
  if (status === 401 || status === 419) return failure('signed-out', answered);
  const shown = judgePage(reply, sent);
  if (shown || ok) return shown;
  return status === 400 || status === 422
    ? failure('rejected', answered, fieldErrors(reply.data))
    : { ...failure('server', answered), isOpen: !redirected };
}
