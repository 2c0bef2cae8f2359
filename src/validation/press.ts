import { Listeners } from '../dom/index.js';

// A tap moves the focus at its `mousedown`, which comes after its `pointerup`.
const DOWN = ['pointerdown', 'mousedown'];
// A menu, a popup or a drag may swallow the release.
const UP = ['pointerup', 'mouseup', 'pointercancel', 'dragend', 'contextmenu', 'keydown', 'input'];

/** Knows whether a click has begun, during which nothing on the page must move. */
export class Press {
  isDown = false;

  #listeners = new Listeners();
  #timer = 0;
  #onRelease: () => void;

  constructor(onRelease: () => void) {
    this.#onRelease = onRelease;
  }

  connect(page: Document): void {
    this.#listeners.add(page, DOWN, () => {
      clearTimeout(this.#timer);
      this.isDown = true;
    });
    this.#listeners.add(page, UP, this.#release);
    this.#listeners.add<PointerEvent>(page, ['pointermove'], ({ buttons }) => {
      if (!buttons) this.#release();
    });
  }

  disconnect(): void {
    this.#listeners.clear();
    clearTimeout(this.#timer);
    this.isDown = false;
  }

  #release = (): void => {
    if (!this.isDown) return;
    clearTimeout(this.#timer);
    // The click comes after the release, in the same task.
    this.#timer = setTimeout(() => {
      this.isDown = false;
      this.#onRelease();
    });
  };
}
