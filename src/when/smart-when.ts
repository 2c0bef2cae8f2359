import { adoptEarlyProperties, afterFrame, setAttribute } from '../dom/index.js';
import { reportOnce } from '../fields/index.js';
import { formOf, outerForm } from '../form/index.js';

const STYLES = ':host{display:block}:host([hidden]),:host([disabled]){display:none!important}';

let sheet: CSSStyleSheet | undefined;

function addShadow(host: Element): void {
  if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(STYLES);
  const root = host.attachShadow({ mode: 'open' });
  root.append(document.createElement('slot'));
  root.adoptedStyleSheets = [sheet];
}

/**
 * Shows its content while a field has a certain value. Hidden, its fields are as if disabled.
 *
 * @tag smart-when
 * @slot - The section.
 * @fires {ProblemEvent} problem - No field has that name, or conditions depend on each other.
 */
export class SmartWhen extends (globalThis.HTMLElement ?? Object) {
  /**
   * The path of the field that decides. Inside a row it is relative.
   * @attr
   */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }
  set name(name: string) {
    setAttribute(this, 'name', name ?? null);
  }

  /**
   * The values that show the section, with spaces between them.
   * @attr
   */
  get is(): string | null {
    return this.getAttribute('is');
  }
  set is(values: string | null) {
    setAttribute(this, 'is', values ?? null);
  }

  /**
   * The values that hide it.
   * @attr is-not
   */
  get isNot(): string | null {
    return this.getAttribute('is-not');
  }
  set isNot(values: string | null) {
    setAttribute(this, 'is-not', values ?? null);
  }

  constructor() {
    super();
    addShadow(this);
  }

  connectedCallback(): void {
    adoptEarlyProperties(this);
    const form = outerForm(this)?.form;
    if (form) formOf(form)!.schedule('structure');
    else void this.#reportStray();
  }

  /** The form may be defined later than we are, or not have rendered the slot that holds us. */
  async #reportStray(): Promise<void> {
    if (this.closest('smart-form')) return;
    await afterFrame();
    if (this.isConnected && !outerForm(this))
      reportOnce(this, 'no-form', 'decides nothing: put the <smart-when> inside a <smart-form>.');
  }
}
