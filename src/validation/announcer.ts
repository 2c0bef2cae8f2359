import { setText } from './lines.js';

const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';

/** Says a message that appears away from the focus, or under it, to those who can't see it. */
export class Announcer {
  #host: Element;
  #region: HTMLElement | undefined;
  /** The field that was last spoken of, until the focus enters another. */
  #about: Element | undefined;

  constructor(host: Element) {
    this.#host = host;
  }

  /** A live region must be on the page before its first words. */
  prepare(): void {
    if (this.#region?.isConnected) return;
    this.#region = Object.assign(document.createElement('span'), { role: 'status' });
    this.#region.style.cssText = UNSEEN;
    this.#host.shadowRoot?.append(this.#region);
  }

  /** Speaks of a field once, however often its message comes and goes as someone types. */
  say(field: Element | undefined, text: string): void {
    if (!this.#region || (field === this.#about && field?.matches(':focus-within'))) return;
    this.#about = field;
    setText(this.#region, text);
  }

  focusMoved(): void {
    this.#about = undefined;
  }

  /** Takes back words that no longer hold. */
  keepOnly(texts: () => string[]): void {
    const said = this.#region?.textContent;
    if (said && !texts().includes(said)) setText(this.#region!, '');
  }
}
