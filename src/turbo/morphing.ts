import { dataOf, pathOf, readDisabledToo, valueOf, write, type Slot } from '../core/index.js';
import { attribute, LENT, Listeners, noteCaret } from '../dom/index.js';
import { attempt, byScript, faceOf, recall } from '../fields/index.js';
import { formOf, type Controller, type Form } from '../form/index.js';
import { equal, valueAt, withPaths, type JsonObject } from '../paths/index.js';
import type { Life } from '../record/index.js';

type MorphEvent = CustomEvent<{
  newElement?: Element;
  attributeName: string;
  mutationType: string;
}>;

/** The form as it was when Turbo began on `root`. */
interface Before {
  root: Element;
  life: Life;
  data: JsonObject;
  defaultValue: unknown;
  restoreCaret(): void;
}

/** Whether this is an editor, and the new page has the bare element that it was mounted in. */
function isMount(element: HTMLElement, fresh: Element | undefined): boolean {
  const name = recall(element).adapter?.face && attribute(element, 'data-name');
  return !!name && faceOf(element) === element && !!fresh && name === attribute(fresh, 'data-name');
}

/**
 * A morph makes the fields as the server wrote them, which would wipe what was typed or loaded. This
 * takes the new markup as a newer version of the record instead.
 */
export class Morphing implements Controller {
  #form: Form;
  #listeners = new Listeners();
  #before: Before | undefined;
  /** What Turbo is submitting, and whether the server took it. */
  #submit:
    { form: EventTarget | null; life: Life; value: JsonObject; isTaken?: boolean } | undefined;

  constructor(form: Form) {
    this.#form = form;
  }

  connected(): void {
    const { element } = this.#form;
    const on = this.#listeners;
    on.add(element, ['turbo:before-morph-element'], (event: MorphEvent) => {
      const target = event.target as HTMLElement;
      if (isMount(target, event.detail.newElement)) event.preventDefault();
      else this.#begin(target);
    });
    on.add(element, ['turbo:before-morph-attribute'], (event: MorphEvent) => {
      const { attributeName, mutationType } = event.detail;
      const isLent = attribute(event.target as Element, attributeName)?.startsWith(LENT);
      if (isLent && mutationType === 'remove') event.preventDefault();
    });
    on.add(element, ['turbo:morph-element'], ({ target }) => {
      if (target === this.#before?.root) this.#end();
    });
    on.add(
      element.ownerDocument,
      ['turbo:submit-end'],
      (event: CustomEvent<{ success: boolean }>) => {
        if (event.target === this.#submit?.form) this.#submit.isTaken = event.detail.success;
      },
    );
  }

  disconnected(): void {
    this.#listeners.clear();
  }

  leaving({ target }: SubmitEvent): void {
    const { life } = this.#form;
    this.#submit = { form: target, life, value: life.announced };
  }

  #begin(root: Element): void {
    if (this.#before) return;
    const form = this.#form;
    const { life, element } = form;
    // The page that answers a submit may well show an empty form.
    if (this.#submit?.isTaken && this.#submit.life === life) life.ledger.amend(this.#submit.value);
    if (this.#submit?.isTaken !== undefined) this.#submit = undefined;
    const data = this.#data();
    const restoreCaret = noteCaret(element.ownerDocument);
    this.#before = { root, life, data, defaultValue: element.getAttribute('value'), restoreCaret };
    // No event follows an element that is removed.
    queueMicrotask(() => this.#end());
  }

  #data(): JsonObject {
    const plan = this.#form.plan();
    return readDisabledToo(plan, dataOf(plan, this.#form.life.pristine));
  }

  #end(): void {
    const [form, before] = [this.#form, this.#before];
    this.#before = undefined;
    if (!before || !form.element.isConnected) return;
    // Attributes were lent for the plan, and may be gone.
    form.replan();
    const { life } = form;
    const theirs = life === before.life && this.#serversVersion(before);
    const data = life === before.life ? before.data : life.given!.data;
    write(() => form.plan(), data, { patch: true });
    if (theirs) (form.element as { merge?(record: object): void }).merge?.(theirs);
    before.restoreCaret();
    form.refresh();
  }

  /** The record that the new markup holds. Markup knows nothing of one that a script loaded. */
  #serversVersion({ root, life, data, defaultValue }: Before): JsonObject | undefined {
    const form = this.#form;
    const text = form.element.getAttribute('value');
    if (text && text !== defaultValue) return attempt(() => JSON.parse(text) as JsonObject);
    if (life.source) return;
    const plan = form.plan();
    const unmoved = plan.slots.filter((slot) => !follows(slot, root));
    const shown = this.#data();
    const same = unmoved.filter(
      (slot) =>
        formOf(slot.all[0]!.element) ??
        equal(valueAt(shown, pathOf(slot)), valueAt(data, pathOf(slot))),
    );
    return valueOf(plan, withPaths(shown, dataOf(plan, life.pristine), same.map(pathOf)));
  }
}

/** Has a slot show its new markup, if it can. Returns whether it surely does. */
function follows({ all }: Slot, root: Element): boolean {
  return all.every(({ element, adapter }) => {
    if (adapter.face || formOf(element) || !Node.prototype.contains.call(root, element))
      return false;
    const reset = adapter.resetter?.(element);
    if (reset) attempt(() => byScript(reset));
    return !!(adapter.native ?? reset);
  });
}
