import { resetForm } from '../dom/index.js';
import {
  cancel,
  controllerOf,
  innerForm,
  type Controller,
  type Form,
  type Setting,
} from '../form/index.js';
import { ChosenFiles } from './chosen-files.js';
import { HiddenForm } from './hidden-form.js';
import { Membership } from './membership.js';
import { Resetting } from './resetting.js';
import { Submission } from './submission.js';
import { Ties } from './ties.js';
import { Untranslated } from './untranslated.js';
import { Validity } from './validity.js';

/**
 * Being a form, and being in one.
 *
 * @fires {SubmitEvent} submit - The form is valid and about to be sent. Cancelable.
 * @fires {Event} reset - The form is about to be reset. Cancelable.
 * @cssstate invalid - Something is invalid.
 */
export class Native {
  static properties: Record<string, Setting> = { novalidate: { type: Boolean, initial: false } };

  static controllers(form: Form): Controller[] {
    const reset = (): void =>
      submission.leader ? resetForm(submission.leader) : resetting.request();
    const ties = new Ties(form, { submit: (button) => submission.press(button), reset });
    const hidden = new HiddenForm(form, (event) => {
      if (event.type === 'submit') return submission.helperSubmitted(event as SubmitEvent);
      cancel(event);
      reset();
    });
    const validity = new Validity(form);
    const submission: Submission = new Submission(form, hidden);
    const resetting = new Resetting(form, hidden);
    return [
      ties,
      hidden,
      validity,
      submission,
      resetting,
      new Membership(form, hidden),
      new Untranslated(),
      new ChosenFiles(form),
    ];
  }

  /** Submits without validating. */
  declare novalidate: boolean;

  get labels(): NodeList {
    return innerForm(this).internals.labels;
  }

  get willValidate(): boolean {
    return innerForm(this).internals.willValidate;
  }

  get validity(): ValidityState {
    return controllerOf(this, Validity).state;
  }

  get validationMessage(): string {
    return innerForm(this).refresh()[0]?.message ?? '';
  }

  reset(): void {
    controllerOf(this, Resetting).request();
  }

  requestSubmit(submitter?: HTMLElement | null): void {
    controllerOf(this, Submission).request(submitter);
  }

  /**
   * Whether the form is valid, as far as is known: an asynchronous check may still be working.
   * With a `scope`, only the fields inside that element or under that path count.
   */
  checkValidity(scope?: Element | string | null): boolean {
    return innerForm(this).ask('validate', false, scope)!;
  }

  /** Like `checkValidity()`, and shows the messages and focuses the first invalid field. */
  reportValidity(scope?: Element | string | null): boolean {
    return innerForm(this).ask('validate', true, scope)!;
  }

  /** @internal */
  formAssociatedCallback(): void {
    controllerOf(this, Submission).ownerChanged();
    innerForm(this).schedule('look');
  }

  /** @internal */
  formDisabledCallback(): void {
    innerForm(this).schedule('structure');
  }

  /** @internal */
  formResetCallback(): void {
    controllerOf(this, Resetting).ownerReset();
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    controllerOf(this, Membership).restore(state);
  }
}

declare module '../form/index.js' {
  interface FeatureMembers extends Native {}
}
