import { afterFrame, Listeners } from '../dom/index.js';
import { isByScript } from '../fields/index.js';

interface Hooks {
  /** A press is about to reach the page. */
  began(): void;
  /** The page's scripts have had a turn to answer it. */
  answered(): void;
}

const ENDS = ['pointerup', 'pointercancel', 'click', 'keyup', 'change', 'paste', 'cut', 'drop'];

/** Long enough for a popup to fade out before it sets its field, in ms. */
const LAST_LOOK = 500;

/** Follows clicks and keys on the whole page: a picker's popup is seldom inside the form. */
export class Gestures {
  #hooks: Hooks;
  #listeners = new Listeners();
  /** The latest gesture, until the frame after its end. */
  #current: object | undefined;
  #timer = 0;

  constructor(hooks: Hooks) {
    this.#hooks = hooks;
  }

  /** Whether what changes now may be in answer to a person. */
  get isActive(): boolean {
    return !!this.#current;
  }

  connect(page: Document): void {
    this.#listeners.add(page, ['pointerdown', 'keydown'], () => {
      if (isByScript()) return;
      if (!this.#current && !this.#timer) this.#hooks.began();
      this.#current = {};
    });
    this.#listeners.add(page, ENDS, (event) => {
      // A script's `change` is no gesture, but its click stands for one.
      if (event.isTrusted || event.type === 'click') void this.#end();
    });
  }

  disconnect(): void {
    this.#listeners.clear();
    this.forget();
  }

  /** What changes from now on answers something else, such as a load. */
  forget(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#current = undefined;
  }

  async #end(): Promise<void> {
    this.forget();
    const gesture = (this.#current = {});
    this.#timer = setTimeout(() => {
      this.#timer = 0;
      this.#hooks.answered();
    }, LAST_LOOK);
    await afterFrame();
    if (this.#current !== gesture) return;
    this.#hooks.answered();
    if (this.#current === gesture) this.#current = undefined;
  }
}
