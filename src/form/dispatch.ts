import { Listeners } from '../dom/index.js';
import { outerForm } from './nesting.js';

/** Dispatches a form's event so that it stops short of any form around this one. */
export function emit(form: Element, event: Event): boolean {
  const stop = (): void => event.stopPropagation();
  const last = outerForm(form)?.via;
  last?.addEventListener(event.type, stop);
  const proceed = form.dispatchEvent(event);
  last?.removeEventListener(event.type, stop);
  return proceed;
}

export function cancel(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * Runs `action` in place of an event's default, unless one of the page's listeners cancels it.
 * A `submit` of our own can't stand in for a native form's: Firefox would really submit that form.
 */
export function replaceDefault(event: Event, action: () => void): void {
  const listeners = new Listeners();
  const path = event.composedPath();
  const onBubble = (heard: Event): void => {
    const isLast = event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard !== event || !isLast || event.defaultPrevented) return;
    event.preventDefault();
    action();
  };
  for (const target of path) listeners.add(target, [event.type], onBubble, false);
  setTimeout(() => listeners.clear());
}
