// How the libraries that people build controls and pages with behave. Adapters are made of these.
import { afterFrame, dispatch } from '../dom/index.js';
import type { Stage } from './adapter.js';

interface LitLike extends Element {
  updateComplete?: PromiseLike<unknown>;
  isUpdatePending?: boolean;
  hasUpdated?: boolean;
  requestUpdate?(name: string): void;
  performUpdate?(): void;
  formResetCallback?(): void;
}

interface Starting extends Element {
  /** Stencil */
  componentOnReady?(): PromiseLike<unknown>;
  /** UI5 */
  _waitForDomRef?(): PromiseLike<unknown>;
  /** FAST */
  $fastController?: object;
}

let patience: Promise<void> | undefined;

/**
 * Settles after a control's next render, or soon if that doesn't come; `undefined` if it doesn't
 * render in its own time.
 */
export function nextRender({ updateComplete }: LitLike): PromiseLike<unknown> | undefined {
  if (!updateComplete) return;
  patience ??= new Promise((resolve) => setTimeout(() => resolve((patience = undefined)), 100));
  return Promise.race([updateComplete, patience]);
}

/** Whether a control takes in its markup some time after it is connected, and not by Lit's rules. */
export const startsLate = (element: Starting): boolean =>
  !!(element.componentOnReady ?? element._waitForDomRef ?? element.$fastController);

export async function started(element: Starting): Promise<void> {
  await (element.componentOnReady?.() ?? element._waitForDomRef?.());
  // A list finds its options in one frame, and chooses among them in the next.
  for (let i = 0; i < 2; i++) await afterFrame();
}

export const renderNow = (element: LitLike): void => element.performUpdate?.();

/** A list may submit a FormData, which has the name in it from when its value was set. */
export const renewFormValue = (element: LitLike): void => element.requestUpdate?.('value');

/** Design systems fire events under their own prefix, such as `sl-change`. */
export const prefixedEvents = (tag: string): string[] =>
  ['input', 'change'].map((type) => `${tag.split('-')[0]}-${type}`);

/** Sets an input's state. React shadows these setters, and ignores changes made through its own. */
export function assign<K extends 'value' | 'checked'>(
  input: HTMLInputElement,
  key: K,
  value: HTMLInputElement[K],
): void {
  if (Object.hasOwn(input, key))
    Reflect.set(Object.getPrototypeOf(input) as object, key, value, input);
  else if (key === 'value') input.value = value as string;
  else input.checked = value as boolean;
}

export const isRenderedByReact = (element: Element): boolean =>
  Object.keys(element).some((key) => key.startsWith('__reactFiber'));

export function notify(element: Element): void {
  // React hears a checkbox through `click`. A plain Event of that name toggles nothing.
  const clicks = '_valueTracker' in element && element.matches('[type=checkbox],[type=radio]');
  for (const type of [...(clicks ? ['click'] : []), 'input', 'change']) {
    dispatch(element, new Event(type, { bubbles: true, composed: type !== 'change' }));
  }
}

/** What the adapters of all fields but the browser's own have in common. */
export const foreign = {
  notify,
  stage: (element: LitLike): Stage | undefined =>
    element.updateComplete &&
    (element.hasUpdated === false
      ? 'unrendered'
      : element.isUpdatePending
        ? 'updating'
        : 'rendered'),
  async ready(element: LitLike): Promise<void> {
    // One update may ask for the next.
    for (let i = 0; i < 3; i++) await element.updateComplete;
  },
  resetter: (element: LitLike) => element.formResetCallback?.bind(element),
};
