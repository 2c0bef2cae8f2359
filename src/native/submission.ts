import type { ReactiveController } from 'lit';
import {
  attribute,
  buttonSetting,
  isSubmitKey,
  Listeners,
  requestSubmit,
  submitImplicitly,
} from '../dom/index.js';
import {
  cancel,
  emit,
  outerForm,
  replaceDefault,
  type Changes,
  type FormHost,
} from '../form/index.js';
import { pendingTurn, type Sender } from '../sending/index.js';
import type { Validation } from '../validation/index.js';
import type { Owners } from './hidden-form.js';

interface Parts {
  owners: Owners;
  changes: Changes;
  validation: Validation;
  sender: Sender;
  signals: EventTarget;
}

const closesDialog = (button: HTMLElement | null, form?: HTMLFormElement): boolean =>
  /^dialog$/i.test(
    buttonSetting(button, 'formmethod') ?? (form && attribute(form, 'method')) ?? '',
  );

/** Takes a submit from Enter, a button or a script through validation to `submit` and the sender. */
export class Submission implements ReactiveController {
  #host: FormHost;
  #parts: Parts;
  #listeners = new Listeners();
  #ownerListeners = new Listeners();
  #attempts = 0;
  #attemptsAtKey = 0;
  #waiting = false;

  constructor(host: FormHost, parts: Parts) {
    this.#host = host;
    this.#parts = parts;
    host.addController(this);
  }

  /** The form to which this one is only a control, and which it lets submit and reset. */
  get leader(): HTMLFormElement | null {
    return this.#host.action ? null : this.#host.form;
  }

  hostConnected(): void {
    const host = this.#host;
    this.#listeners.add(host, ['submit'], this.#onWrappedSubmit);
    this.#listeners.add(host, ['keydown'], () => (this.#attemptsAtKey = this.#attempts));
    this.#listeners.add(host, ['keypress'], this.#onKey);
    this.ownerChanged();
  }

  hostDisconnected(): void {
    this.#listeners.clear();
    this.#ownerListeners.clear();
  }

  ownerChanged(): void {
    const { form } = this.#host;
    this.#ownerListeners.clear();
    if (form) this.#ownerListeners.add(form, ['submit'], this.#onOwnerSubmit);
  }

  request(submitter: HTMLElement | null = null): void {
    const form = this.leader ?? this.#parts.owners.wrapped[0];
    const usable =
      submitter?.matches('button,input') && (submitter as HTMLButtonElement).form === form;
    if (form && (usable || !submitter)) requestSubmit(form, submitter);
    else if (this.leader) this.#forward(this.leader, submitter!);
    else void this.#submit(submitter);
  }

  /** A hidden form was submitted, by one of our buttons or a custom control. */
  helperSubmitted(event: SubmitEvent): void {
    cancel(event);
    if (this.leader) this.request(event.submitter);
    else void this.#submit(event.submitter);
  }

  /** Submits another form as if this button, which it doesn't own, had been pressed. */
  #forward(form: HTMLFormElement, button: HTMLElement): void {
    const standIn = document.createElement('button');
    for (const name of [
      'name',
      'value',
      'formaction',
      'formmethod',
      'formenctype',
      'formnovalidate',
    ]) {
      const text = buttonSetting(button, name);
      if (text !== null) standIn.setAttribute(name, text);
    }
    Element.prototype.append.call(form, standIn);
    requestSubmit(form, standIn);
    standIn.remove();
  }

  #validates(submitter: HTMLElement | null, form?: HTMLFormElement): boolean {
    this.#parts.validation.forgetServer();
    return !(
      this.#host.novalidate ||
      buttonSetting(submitter, 'formnovalidate') !== null ||
      (form && this.#parts.owners.skipsValidation(form))
    );
  }

  async #submit(submitter: HTMLElement | null): Promise<void> {
    const host = this.#host;
    const { validation, changes, sender } = this.#parts;
    this.#attempts++;
    if (this.#waiting || sender.sending || host.disabled) return;
    if (this.#validates(submitter)) {
      const judging = validation.judging();
      if (judging) {
        this.#waiting = true;
        await judging;
        this.#waiting = false;
      }
      if (!validation.report()) return;
    }
    changes.announce('submit');
    const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
    if (emit(host, event)) this.#send(submitter);
  }

  #send(submitter: HTMLElement | null): void {
    const url = buttonSetting(submitter, 'formaction') ?? this.#host.action;
    if (closesDialog(submitter))
      this.#host.closest('dialog')?.close(buttonSetting(submitter, 'value') ?? undefined);
    else if (url) void this.#parts.sender.send(url, submitter);
  }

  /** Lets a native `submit` reach the page once the form is valid and no autosave can race it. */
  #gate(event: SubmitEvent, form: HTMLFormElement, navigates = true): void {
    const { validation, changes, signals } = this.#parts;
    const { submitter } = event;
    this.#attempts++;
    const validates = this.#validates(submitter, form);
    const wait = (validates && validation.judging()) || (navigates && pendingTurn(this.#host));
    if (wait) {
      cancel(event);
      if (this.#waiting) return;
      this.#waiting = true;
      // A form ignores `requestSubmit` until its `submit` event is over, which takes a task.
      void wait.then(() =>
        setTimeout(() => {
          this.#waiting = false;
          if (submitter) this.#forward(form, submitter);
          else requestSubmit(form);
        }),
      );
    } else if (validates && !validation.report()) cancel(event);
    else {
      changes.announce('submit');
      if (navigates) signals.dispatchEvent(new CustomEvent('leave', { detail: event }));
      else replaceDefault(event, () => this.#send(submitter));
    }
  }

  #onWrappedSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;

    if (!this.#parts.owners.wrapped.includes(form)) return;
    if (closesDialog(event.submitter, form)) {
      // Nothing is sent, and only the dialog's own fields are judged.
      if (
        this.#validates(event.submitter, form) &&
        !HTMLFormElement.prototype.reportValidity.call(form)
      )
        cancel(event);
      return;
    }
    const navigates =
      (attribute(form, 'action') ??
        attribute(form, 'method') ??
        buttonSetting(event.submitter, 'formaction')) !== null;
    if (this.#parts.sender.sending) cancel(event);
    else this.#gate(event, form, navigates && !this.#host.action);
  };

  #onOwnerSubmit = (event: SubmitEvent): void => {
    const host = this.#host;
    if (host.action && host.contains(event.submitter)) {
      cancel(event);
      void this.#submit(event.submitter);
    } else if (this.leader && !host.matches(':disabled') && !outerForm(host)) {
      this.#gate(event, this.leader);
    }
  };

  /** Browsers submit on Enter only from some fields, in some forms. We take the other cases. */
  #onKey = (event: KeyboardEvent): void => {
    const host = this.#host;
    if (this.leader || !isSubmitKey(event)) return;
    let inner = outerForm(event.composedPath()[0] as Node)?.form as FormHost | undefined;
    while (inner && inner !== host && inner.form && !inner.action)
      inner = outerForm(inner)?.form as FormHost;
    if (inner !== host) return;
    const takenOver = !!host.form;
    if (takenOver) event.preventDefault();
    setTimeout(() => {
      if ((event.defaultPrevented && !takenOver) || this.#attempts !== this.#attemptsAtKey) return;
      const buttons = this.#parts.owners.find('*').filter((element) => !element.matches('form'));
      submitImplicitly(buttons, () => this.request());
    });
  };
}
