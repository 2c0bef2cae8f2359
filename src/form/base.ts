import { formOf } from './nesting.js';

export const STYLES = ':host(:not([hidden])){display:block}div:empty{display:contents}';

let sheet: CSSStyleSheet | undefined;

/** The part of `LitElement` that the form relies on, for an entry that has no Lit. */
export class PlainBase extends (globalThis.HTMLElement ?? Object) {
  static get observedAttributes(): string[] {
    return [];
  }

  get updateComplete(): Promise<boolean> {
    return this.getUpdateComplete();
  }

  connectedCallback(): void {
    if (this.shadowRoot) return;
    const root = this.attachShadow({ mode: 'open' });
    root.append(document.createElement('slot'), formOf(this)!.errorsPart);
    if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
    root.adoptedStyleSheets = [sheet];
  }

  disconnectedCallback(): void {}

  attributeChangedCallback(): void {}

  protected async getUpdateComplete(): Promise<boolean> {
    return true;
  }
}
