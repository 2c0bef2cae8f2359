import { html, isServer, LitElement, unsafeCSS, type CSSResult, type TemplateResult } from 'lit';
import { formOf, STYLES } from './form/index.js';

class LitBase extends LitElement {
  static override styles: CSSResult = unsafeCSS(STYLES);

  protected override render(): TemplateResult {
    return html`<slot></slot>${isServer ? '' : formOf(this)!.errorsPart}`;
  }
}

/**
 * Makes the form's class a Lit element, so that a subclass can use Lit. All entries share that one
 * class, so its base is swapped; once `lite` has registered it, its forms keep the base they have.
 */
export function onLit<C extends { prototype: object }>(element: C): C {
  if (globalThis.customElements?.get('smart-form') !== (element as object)) {
    Object.setPrototypeOf(element, LitBase);
    Object.setPrototypeOf(element.prototype, LitBase.prototype);
  }
  return element;
}
