import { findOwn, type Controller, type Form } from '../form/index.js';
import type { Outgoing } from './request.js';

/** What `abort()` ends a request with. */
export class Stopped extends Error {
  override name = 'AbortError';
}

/** The submit that is under way: shows how far its files have come, and can stop it. */
export class Transfer implements Controller {
  #form: Form;
  #controller: AbortController | undefined;
  /** The bars that show something. */
  #bars: HTMLProgressElement[] = [];

  constructor(form: Form) {
    this.#form = form;
  }

  /** What a submit's request needs in order to be watched and stopped. */
  get handles(): Pick<Outgoing, 'signal' | 'onProgress'> {
    const bars = findOwn<HTMLProgressElement>(this.#form.plan(), '[data-upload]');
    const onProgress = (share: number | undefined): void => {
      this.#bars = bars;
      this.#show(share);
    };
    const { signal } = (this.#controller ??= new AbortController());
    return { signal, onProgress: bars.length ? onProgress : undefined };
  }

  abort(): void {
    this.#controller?.abort(new Stopped('Sending was stopped.'));
  }

  /** The request has its outcome. */
  end(isAccepted: boolean): void {
    this.#controller = undefined;
    this.#show(isAccepted ? 1 : 0);
  }

  edited(): void {
    this.replacing();
  }

  /** A full bar is about the work that was sent. */
  replacing(): void {
    if (this.#controller) return;
    this.#show(0);
    this.#bars = [];
  }

  #show(share: number | undefined): void {
    for (const bar of this.#bars) {
      if (share === undefined) bar.removeAttribute('value');
      else bar.value = share * (bar.max ?? 1);
    }
  }
}
