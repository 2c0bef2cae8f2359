import {
  attribute,
  buttonSetting,
  defaultButton,
  elementsOf,
  isSubmitKey,
  Listeners,
  requestSubmit,
  submitImplicitly,
} from '../dom/index.js';
import { isFormAssociated } from '../fields/index.js';
import {
  cancel,
  emit,
  findOwn,
  formOf,
  outerForm,
  replaceDefault,
  type Controller,
  type Form,
  type FormElement,
} from '../form/index.js';
import { equal } from '../paths/index.js';
import type { HiddenForm } from './hidden-form.js';

const hasAction = (element: FormElement): boolean => !!formOf(element)!.ask('traffic')?.hasAction;

const closesDialog = (button: HTMLElement | null, form?: HTMLFormElement): boolean =>
  /^dialog$/i.test(
    buttonSetting(button, 'formmethod') ?? (form && attribute(form, 'method')) ?? '',
  );

/** Whether the page cancelled an Enter. A control cancels one to press the default button itself. */
const isVetoed = (event: Event, path: EventTarget[]): boolean =>
  event.defaultPrevented &&
  !path.some((each) => each instanceof Element && isFormAssociated(each) && !formOf(each));

/** Takes a submit from Enter, a button or a script through validation to `submit` and the sender. */
export class Submission implements Controller {
  #host: FormElement;
  #form: Form;
  #hidden: HiddenForm;
  #listeners = new Listeners();
  #ownerListeners = new Listeners();
  #attempts = 0;
  #attemptsAtKey = 0;
  #waiting = false;
  #isWanted = false;

  constructor(form: Form, hidden: HiddenForm) {
    this.#host = form.element;
    this.#form = form;
    this.#hidden = hidden;
  }

  /** The form to which this one is only a control, and which it lets submit and reset. */
  get leader(): HTMLFormElement | null {
    return hasAction(this.#host) ? null : this.#host.form;
  }

  get #isSending(): boolean {
    return !!this.#form.ask('traffic')?.isSending;
  }

  connected(): void {
    const host = this.#host;
    this.#listeners.add(host, ['submit'], this.#onWrappedSubmit);
    this.#listeners.add(host, ['keydown'], () => (this.#attemptsAtKey = this.#attempts));
    this.#listeners.add(host, ['keypress'], this.#onKey);
    this.ownerChanged();
  }

  disconnected(): void {
    this.#listeners.clear();
    this.#ownerListeners.clear();
  }

  replacing(): void {
    this.#isWanted = false;
  }

  ownerChanged(): void {
    const { form } = this.#host;
    this.#ownerListeners.clear();
    if (!form) return;
    this.#ownerListeners.add(form, ['submit'], this.#onOwnerSubmit);
    this.#ownerListeners.add(form, ['keypress'], this.#onOwnerKey);
  }

  request(submitter: HTMLElement | null = null): void {
    this.#form.read();
    const form = this.leader ?? this.#hidden.wrapped[0];
    const usable =
      submitter?.matches('button,input') && (submitter as HTMLButtonElement).form === form;
    if (form && (usable || !submitter)) requestSubmit(form, submitter);
    else if (this.leader) this.#forward(this.leader, submitter!);
    else void this.#submit(submitter);
  }

  /** A button that names this form, and so has no native one, was pressed. */
  press(button: HTMLElement): void {
    this.#form.read();
    const form = this.leader ?? this.#hidden.wrapped[0];
    if (form) this.#forward(form, button);
    else void this.#submit(button);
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
    this.#form.tell('submitting', submitter);
    return !(
      this.#host.novalidate ||
      buttonSetting(submitter, 'formnovalidate') !== null ||
      (form && this.#hidden.skipsValidation(form))
    );
  }

  async #submit(submitter: HTMLElement | null): Promise<void> {
    const host = this.#host;
    this.#attempts++;
    if (this.#waiting || this.#isSending || host.disabled) return;
    if (this.#validates(submitter)) {
      const judging = this.#form.ask('judging');
      if (judging) {
        if (!(await this.#outlasts(judging))) return;
      }
      if (!this.#form.ask('validate', true)) return;
    }
    this.#form.announce('submit');
    const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
    if (emit(host, event)) this.#send(submitter);
  }

  /** Waits, and says whether the record that was submitted is still in the form. */
  async #outlasts(wait: Promise<unknown>): Promise<boolean> {
    this.#waiting = this.#isWanted = true;
    await wait;
    this.#waiting = false;
    return this.#isWanted;
  }

  #send(submitter: HTMLElement | null): void {
    if (closesDialog(submitter))
      this.#host.closest('dialog')?.close(buttonSetting(submitter, 'value') ?? undefined);
    else this.#form.ask('send', submitter);
  }

  /** Lets a native `submit` reach the page once the form is valid and no autosave can race it. */
  #gate(event: SubmitEvent, form: HTMLFormElement, navigates = true): void {
    const { submitter } = event;
    this.#attempts++;
    const validates = this.#validates(submitter, form);
    const wait =
      (validates && this.#form.ask('judging')) || (navigates && this.#form.ask('traffic')?.queue);
    if (wait) {
      cancel(event);
      if (this.#waiting) return;
      // A form ignores `requestSubmit` until its `submit` event is over, which takes a task.
      void this.#outlasts(wait.then(() => new Promise((go) => setTimeout(go)))).then((isDue) => {
        if (isDue && submitter) this.#forward(form, submitter);
        else if (isDue) requestSubmit(form);
      });
    } else if (validates && !this.#form.ask('validate', true)) cancel(event);
    else {
      this.#form.announce('submit');
      this.#form.tell(navigates ? 'leaving' : 'keeping', event);
      if (!navigates) replaceDefault(event, () => this.#send(submitter));
    }
  }

  #onWrappedSubmit = (event: SubmitEvent): void => {
    const form = event.target as HTMLFormElement;

    if (!this.#hidden.wrapped.includes(form)) return;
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
    if (this.#isSending) cancel(event);
    else this.#gate(event, form, navigates && !hasAction(this.#host));
  };

  #onOwnerSubmit = (event: SubmitEvent): void => {
    const host = this.#host;
    // Our own `submit` passes the native form on its way up.
    if (event.target === host) return;
    if (hasAction(host) && host.contains(event.submitter)) {
      cancel(event);
      void this.#submit(event.submitter);
    } else if (this.leader && !host.matches(':disabled') && !outerForm(host)) {
      this.#gate(event, this.leader);
    }
  };

  /**
   * Enter does nothing while the default button is off. If that only waits for a valid form, the
   * messages show; and if the verdict that was on its way frees the button, it is pressed after all.
   */
  async #explainLock(candidates: Element[]): Promise<void> {
    const form = this.#form;
    const button = defaultButton(candidates);
    if (!button || this.#waiting || !form.ask('awaitsValidity', button)) return;
    const value = form.read();
    const judging = form.ask('judging');
    if (judging && !(await this.#outlasts(judging))) return;
    if (form.ask('validate', true) && equal(form.read(), value)) button.click();
  }

  #onOwnerKey = (event: KeyboardEvent): void => {
    const { leader } = this;
    const attempts = this.#attempts;
    if (!leader || !isSubmitKey(event)) return;
    const path = event.composedPath();
    setTimeout(() => {
      if (!isVetoed(event, path) && this.#attempts === attempts)
        void this.#explainLock(elementsOf(leader));
    });
  };

  /** Browsers submit on Enter only from some fields, in some forms. We take the other cases. */
  #onKey = (event: KeyboardEvent): void => {
    const host = this.#host;
    if (this.leader || !isSubmitKey(event)) return;
    let inner = outerForm(event.composedPath()[0] as Node)?.form;
    while (inner && inner !== host && inner.form && !hasAction(inner))
      inner = outerForm(inner)?.form;
    if (inner !== host) return;
    const takenOver = !!host.form;
    const path = event.composedPath();
    if (takenOver) event.preventDefault();
    setTimeout(() => {
      if (this.#attempts !== this.#attemptsAtKey) return;
      const buttons = findOwn(this.#form.plan(), '*').filter((element) => !element.matches('form'));
      if (takenOver || !event.defaultPrevented) submitImplicitly(buttons, () => this.request());
      if ((takenOver || !isVetoed(event, path)) && this.#attempts === this.#attemptsAtKey)
        void this.#explainLock(buttons);
    });
  };
}
