import { css, html } from 'lit';
import { FormControl } from 'smart-form';

const KEYS = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

class StarRating extends FormControl {
  static styles = css`
    div {
      display: inline-flex;
      font-size: 1.6em;
      cursor: pointer;
      user-select: none;
    }
  `;

  #onKey(event) {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    const stars = Math.min(5, (this.value ?? 0) + KEYS[event.key]);
    this.commit(stars > 0 ? stars : null);
  }

  render() {
    const star = (n) =>
      html`<span @click=${() => this.commit(n)}>${n <= this.value ? '★' : '☆'}</span>`;
    return html`<div
      role="slider"
      tabindex=${this.isDisabled ? -1 : 0}
      aria-label=${this.labelText}
      aria-valuemax="5"
      aria-valuenow=${this.value ?? 0}
      @keydown=${this.#onKey}
    >
      ${[1, 2, 3, 4, 5].map(star)}
    </div>`;
  }
}
customElements.define('star-rating', StarRating);
