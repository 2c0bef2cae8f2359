import { causeOf, reportOnce } from '../fields/index.js';
import { listOf, type Steps, type Trigger } from './steps.js';

export const DEFAULT_INTERVAL = 30_000;

type Host = Element & Steps & { delay: number; interval: number };

/** The pipeline's first step: what asks for a save. */
export class Triggers {
  #host: Host;
  #request: (delay: number) => void;
  #active: (string | Trigger)[] = [];
  #stops: (() => void)[] = [];

  constructor(host: Host, request: (delay: number) => void) {
    this.#host = host;
    this.#request = request;
  }

  start(form: HTMLElement): void {
    this.stop();
    const request = (): void => this.#request(0);
    for (const trigger of (this.#active = listOf<Trigger>(this.#host, 'trigger'))) {
      if (trigger === 'interval') {
        const timer = setInterval(request, this.#host.interval || DEFAULT_INTERVAL);
        this.#stops.push(() => clearInterval(timer));
      } else if (typeof trigger === 'function') {
        try {
          const stop = trigger(request, form);
          if (typeof stop === 'function') this.#stops.push(stop);
        } catch (error) {
          reportOnce(
            this.#host,
            'hook-error',
            `went on without a trigger, which threw: ${causeOf(error)}`,
          );
        }
      }
    }
  }

  stop(): void {
    for (const stop of this.#stops.splice(0)) stop();
  }

  /** An edit was made, or committed. */
  heard(kind: 'modify' | 'change'): void {
    const host = this.#host;
    if (this.#active.includes(kind)) return this.#request((kind === 'modify' && host.delay) || 0);
    // The pause may have come before the commit that the scope or condition waits for.
    const waitsForCommit = (): boolean =>
      [...listOf(host, 'scope'), ...listOf(host, 'condition')].includes('changed');
    if (kind === 'change' && this.#active.includes('modify') && waitsForCommit())
      this.#request(host.delay || 0);
  }
}
