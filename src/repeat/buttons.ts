import { Loan } from '../dom/index.js';
import { repeatOf } from './rows.js';

type Action = 'add' | 'remove' | 'up' | 'down';

/** A repeat's `data-repeat` buttons. */
export class RowButtons {
  #host: Element;
  #disabled = new Loan('disabled');
  #type = new Loan('type');

  constructor(host: Element) {
    this.#host = host;
  }

  find(within: Element | undefined, action?: Action): HTMLElement[] {
    return [...(within?.querySelectorAll<HTMLElement>('[data-repeat]') ?? [])].filter(
      (button) =>
        (!action || button.dataset.repeat === action) &&
        repeatOf(button, this.#host) === this.#host,
    );
  }

  /** Disables the buttons that would do nothing. */
  update(rows: Element[], min: number, max: number): void {
    const host = this.#host;
    this.#disabled.flag([
      ...(rows.length >= max ? this.find(host, 'add') : []),
      ...(rows.length <= min ? this.find(host, 'remove') : []),
      ...this.find(rows[0], 'up'),
      ...this.find(rows.at(-1), 'down'),
    ]);
    // A button with no type is a submit button, which Enter in any field would press.
    const untyped = this.find(host).filter(
      (button) => button.localName === 'button' && this.#type.original(button) === null,
    );
    this.#type.update(untyped.map((button) => [button, 'button']));
  }

  clear(): void {
    this.#disabled.update();
    this.#type.update();
  }

  /** The first of these actions' buttons that can be pressed. */
  enabled(within: Element | undefined, ...actions: Action[]): HTMLElement | undefined {
    return actions
      .flatMap((action) => this.find(within, action))
      .find((button) => !button.hasAttribute('disabled'));
  }
}
