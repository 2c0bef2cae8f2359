import {
  css,
  LitElement,
  type CSSResultGroup,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from 'lit';
import { controlStyles } from '../control/index.js';
import { reportOnce } from '../fields/index.js';
import { innerForm, outerForm } from '../form/index.js';
import { mergesReplies } from '../merging/index.js';
import { nativeAction } from '../sending/index.js';
import type { AutosaveEventMap } from './events.js';
import { hasServer } from './record-saver.js';
import type { Status } from './scheduler.js';
import { statusLine } from './status-line.js';
import { listOf, type Data, type Route, type Steps } from './steps.js';
import { DEFAULT_INTERVAL, Triggers } from './triggers.js';
import { Watcher, type WatchedForm } from './watcher.js';

const isSameAddress = (a: string, b: string): boolean =>
  !!a && !!b && URL.parse(a, document.baseURI)?.href === URL.parse(b, document.baseURI)?.href;

/**
 * Saves the `<smart-form>` around it as people type, to a server, a local draft, or both.
 *
 * @tag smart-autosave
 * @slot idle - The status line while there is nothing to say.
 * @slot pending - Replaces "Unsaved changes".
 * @slot saving - Replaces "Saving…".
 * @slot saved - Replaces "Saved".
 * @slot kept - Replaces "Draft kept on this device", the word for `saved` with no server.
 * @slot offline - Replaces the offline notice.
 * @slot error - Replaces "Not saved".
 * @slot unreadable - Replaces the notice that a field holds half a date or a bad number.
 * @slot offer - Replaces the sentence that offers a draft.
 * @slot restore - The text of the restore button.
 * @slot discard - The text of the discard button.
 * @fires modified - The value changed, by any edit.
 * @fires changed - An edit was committed.
 * @fires save - A save is about to start. Cancelable.
 * @fires saved - The server has the value.
 * @fires save-error - A save failed.
 * @csspart status - The status line.
 * @csspart offer - The offer of a draft.
 * @csspart button - The restore and discard buttons.
 * @cssstate idle - Likewise `pending`, `saving`, `saved`, `offline` and `error`.
 */
export class SmartAutosave extends LitElement implements Steps {
  static override styles: CSSResultGroup = [
    controlStyles,
    css`
      :host {
        font-size: 0.875em;
      }
    `,
  ];

  static override properties: PropertyDeclarations = {
    action: {},
    method: {},
    draft: {},
    restore: {},
    reply: {},
    trigger: {},
    delay: { type: Number },
    interval: { type: Number },
    scope: {},
    data: {},
    condition: {},
    save: { attribute: false },
  };

  /** Where to save, by `fetch`. */
  declare action: string;
  /** Default: `POST`; with `data="form"`, the form's. */
  declare method: string;
  /** The key under which unsaved work is kept in local storage. Give each record its own. */
  declare draft: string;
  /** Whether a draft is offered, or restored at once. */
  declare restore: 'ask' | 'auto';
  /** With `merge`, each accepted reply is merged into the form. Default: the form's `reply`, else `merge` with `data="form"`. */
  declare reply: 'merge' | 'ignore' | undefined;
  /** When to save: `modify`, `change`, `interval`, or a function. */
  declare trigger: Steps['trigger'];
  /** The pause in typing, in milliseconds, after which `modify` saves. */
  declare delay: number;
  /** Milliseconds, for the `interval` trigger and condition. */
  declare interval: number;
  /** What to save: `all`, `changed`, `modified`, or a function. */
  declare scope: Steps['scope'];
  /** In what form: `object`, `entries`, `urlencoded`, `form`, or a function. */
  declare data: Steps['data'];
  /** What must hold: `modified`, `changed`, `valid`, `interval`, or a function. */
  declare condition: Steps['condition'];
  /** An async function that stores the data, in place of `fetch`. */
  declare save: Steps['save'];

  #internals = this.attachInternals();
  #watcher: Watcher | undefined;
  #triggers = new Triggers(this, (delay) => this.#watcher?.saver.scheduler.trigger(delay));
  #shouldLook = true;

  constructor() {
    super();
    this.action = this.draft = '';
    this.method = 'POST';
    this.restore = 'ask';
    this.trigger = 'modify';
    this.delay = 800;
    this.interval = DEFAULT_INTERVAL;
    this.scope = 'all';
    this.data = 'object';
    this.condition = 'modified';
  }

  get status(): Status {
    return this.#watcher?.status ?? 'idle';
  }

  /** Saves now. Settles when that has succeeded, failed or has to wait: see `status`. */
  async flush(): Promise<void> {
    const watcher = this.#watcher;
    watcher?.noteEdit();
    watcher?.drafts.flush();
    await watcher?.saver.flush();
  }

  /** Puts the offered draft into the form. */
  restoreDraft(): void {
    this.#watcher?.reroute();
    this.#watcher?.restoreDraft();
    this.requestUpdate();
  }

  /** Removes the offered draft, and this page's own. The form stays as it is. */
  discardDraft(): void {
    this.#discard(true);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#attach();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#triggers.stop();
    // If this is a move, we are back before the microtask, and the record carries on.
    const watcher = this.#watcher;
    watcher?.drafts.flush();
    queueMicrotask(() => {
      if (this.#watcher !== watcher || this.isConnected) return;
      this.#watcher = undefined;
      watcher?.stop();
    });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const watcher = this.#watcher;
    if (!watcher || !this.isConnected) return;
    if (changed.size) watcher.reroute();
    if (changed.has('trigger') || changed.has('interval')) this.#triggers.start(watcher.form);
    if (this.#shouldLook || changed.has('draft')) void this.#look(watcher);
  }

  protected override render(): TemplateResult {
    const { status } = this;
    const watcher = this.#watcher;
    const isLocal = status === 'saved' && !hasServer(watcher!.saver.route);
    const offer = watcher?.drafts.offer && {
      restore: () => this.restoreDraft(),
      discard: () => this.#discard(false),
    };
    const label = status === 'error' ? watcher!.unreadable : undefined;
    return statusLine(this, label ? 'unreadable' : isLocal ? 'kept' : status, offer, label);
  }

  protected override updated(): void {
    this.#internals.states.clear();
    this.#internals.states.add(this.status);
  }

  #attach(): void {
    if (!this.isConnected) return;
    const form = outerForm(this)?.form as WatchedForm | undefined;
    if (this.#watcher?.form !== form) {
      this.#watcher?.stop();
      this.#watcher = form && this.#watch(form);
      this.#shouldLook = true;
    }
    if (form) {
      this.#triggers.start(form);
      return this.requestUpdate();
    }
    // The form may be defined later than we are, or not have rendered the slot that holds us.
    void customElements.whenDefined('smart-form').then(() =>
      setTimeout(() => {
        if (this.#watcher || !this.isConnected) return;
        if (outerForm(this)) this.#attach();
        else reportOnce(this, 'no-form', 'saves nothing: put it inside a <smart-form>.');
      }),
    );
  }

  #watch(form: WatchedForm): Watcher {
    return new Watcher(form, {
      element: this,
      route: () => this.#route(form),
      emit: (type, detail) =>
        this.dispatchEvent(
          new CustomEvent(type, {
            detail,
            bubbles: true,
            composed: true,
            cancelable: type === 'save',
          }),
        ),
      triggered: (kind) => this.#triggers.heard(kind),
      updated: () => this.requestUpdate(),
      moved: () => {
        this.#shouldLook = true;
        this.requestUpdate();
      },
    });
  }

  #route(form: WatchedForm): Route {
    const data = listOf<Data>(this, 'data');
    const formAction = (): string => form.action || nativeAction(innerForm(form));
    // JSON would blank the record at an address that expects a form.
    const followsForm =
      form.data === 'form' &&
      this.data === 'object' &&
      !this.hasAttribute('data') &&
      isSameAddress(this.action, formAction());
    const isAsForm = followsForm || data.includes('form');
    const hasMethod = this.method !== 'POST' || this.hasAttribute('method');
    return {
      action: this.action || (isAsForm ? formAction() : ''),
      method: isAsForm && !hasMethod ? form.method : this.method,
      draft: this.draft || '',
      headers: form.headers,
      credentials: form.credentials,
      accepts: form.accepts,
      timeout: form.timeout ?? undefined,
      merges: this.reply || form.reply ? mergesReplies(this.reply ? this : form) : isAsForm,
      interval: this.interval || 0,
      scope: listOf(this, 'scope'),
      data: followsForm ? ['form'] : data,
      condition: listOf(this, 'condition'),
      save: listOf(this, 'save'),
    };
  }

  /** Looks for a draft, once the form's markup and controls are all there. */
  async #look(watcher: Watcher): Promise<void> {
    this.#shouldLook = false;
    if (document.readyState === 'loading') {
      await new Promise((resolve) =>
        document.addEventListener('readystatechange', resolve, { once: true }),
      );
    }
    await watcher.form.updateComplete;
    if (watcher !== this.#watcher) return;
    watcher.drafts.look(this.draft || '', watcher.saver);
    // Even `auto` asks over fresh typing, and where it would save an old copy of the whole record.
    const { saver, drafts } = watcher;
    if (this.restore === 'auto' && !saver.unsaved && !(hasServer(saver.route) && drafts.isEarly))
      watcher.restoreDraft();
    this.requestUpdate();
  }

  #discard(ownToo: boolean): void {
    const watcher = this.#watcher;
    if (!watcher) return;
    const { drafts, saver } = watcher;
    if (!drafts.offer) drafts.look(this.draft || '', saver);
    drafts.discard(ownToo ? saver : undefined);
    drafts.look(this.draft || '', saver);
    this.requestUpdate();
  }
}

declare global {
  interface GlobalEventHandlersEventMap extends AutosaveEventMap {}
}
