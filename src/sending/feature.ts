import { controllerOf, type Controller, type Form, type Setting } from '../form/index.js';
import type { Accepts } from './exchange.js';
import type { HeadersSource } from './request.js';
import { Sender } from './sender.js';
import { Transfer } from './transfer.js';

/**
 * Sends a submitted value by `fetch`.
 *
 * @fires {SubmittedEvent} submitted - The server accepted it.
 * @fires {SubmitErrorEvent} submit-error - The value was not saved. `detail.reason` says why.
 * @cssstate submitting - A request is under way.
 */
export class Sending {
  static properties: Record<string, Setting> = {
    action: { initial: '' },
    method: { initial: 'POST' },
    enctype: { initial: '' },
    data: { initial: 'object' },
    credentials: {},
    timeout: { type: Number },
    accepts: { attribute: false },
    headers: { attribute: false },
  };

  static controllers(form: Form): Controller[] {
    const transfer = new Transfer(form);
    return [transfer, new Sender(form, transfer)];
  }

  /** Where a submit sends the value, by `fetch`. */
  declare action: string;
  /** Default: `POST`. */
  declare method: string;
  /** JSON, unless this names urlencoded or multipart. */
  declare enctype: string;
  /** With `form`, the request is the one that the browser would make for the markup. */
  declare data: 'object' | 'form';
  /** Passed on to `fetch`. */
  declare credentials: RequestCredentials | undefined;
  /** Decides whether a reply accepts the value, in place of the built-in rules. */
  declare accepts: Accepts | undefined;
  /** Milliseconds to wait for a reply: 30,000 by default, and no limit with files. */
  declare timeout: number | undefined;
  /** Headers for each request, or a function that returns them. */
  declare headers: HeadersSource | undefined;

  /** Stops the submit that is under way. It ends in `submit-error`, with the reason `aborted`. */
  abort(): void {
    controllerOf(this, Transfer).abort();
  }
}

declare module '../form/index.js' {
  interface FeatureMembers extends Sending {}
}
