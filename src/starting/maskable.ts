import { slotsByElement } from '../core/index.js';
import { isByScript, type Field } from '../fields/index.js';
import type { Form } from '../form/index.js';

export type Maskable = Field & { element: HTMLInputElement };

/** Whether it is a plain text input that no library's or page's adapter speaks for. */
export const isMaskable = (field: Field): field is Maskable =>
  !!field.adapter.native &&
  !field.adapter.face &&
  /^(text|tel|search)$/.test(field.element.type as string);

/** The field that an event is from, if a mask may be on it. */
export function maskableAt(form: Form, event: Event): Maskable | undefined {
  // An adapter may work its library with keys, half way through a write.
  if (isByScript()) return;
  const target = event.composedPath()[0]!;
  const field = slotsByElement(form.plan())
    .get(target)
    ?.all.find(({ element }) => element === target);
  return field && isMaskable(field) ? field : undefined;
}

/** For an event that is on its way down to an input: runs `work` after that input's own listeners. */
export function afterListeners(event: Event, input: Element, work: () => void): void {
  input.addEventListener(event.type, (heard) => heard === event && work(), { once: true });
}
