import type { Plan } from '../core/index.js';

/** Up to this many values, a copy of the whole form costs too little to put off. */
const SMALL = 300;

/** How long a copy of the whole form may wait for more keys, in ms. */
export const pauseFor = ({ slots }: Plan): number =>
  slots.length <= SMALL ? 0 : Math.min(150 + slots.length / 10, 1000);

/** Work on the whole form that follows each key. In a large form, a burst of keys shares it. */
export class Paced {
  #work: (() => void) | undefined;
  #timer = 0;

  run(plan: Plan, work: () => void): void {
    const pause = pauseFor(plan);
    if (pause && !this.#work) this.#timer = setTimeout(this.flush, pause);
    this.#work = work;
    if (!pause) this.flush();
  }

  /** Does what is waiting, now. */
  flush = (): void => {
    const work = this.#work;
    this.cancel();
    work?.();
  };

  cancel(): void {
    clearTimeout(this.#timer);
    this.#work = undefined;
  }
}
