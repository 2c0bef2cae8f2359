import { Listeners } from '../dom/index.js';
import { equal } from '../paths/index.js';
import type { FieldAdapter } from './adapter.js';
import { recall, remember, type Wait } from './memory.js';
import { attempt, causeOf, reportOnce } from './problem.js';
import { byScript } from './script.js';

/**
 * Makes an adapter wait for a control that isn't ready at once. What is written meanwhile is what
 * it reads as, and is given to it when it is ready. `writeEarly` offers it that value at once too.
 */
export function patient(
  adapter: FieldAdapter,
  whenReady: (element: Element) => PromiseLike<unknown> | undefined,
  writeEarly?: FieldAdapter['write'],
): FieldAdapter {
  async function serve(element: Element, wait: Wait, ready: unknown): Promise<void> {
    const listeners = new Listeners();
    // A control may work before it says so, and what a person does with it wins.
    listeners.add(element, ['keydown', 'pointerdown', 'input'], ({ isTrusted, type }) => {
      if (isTrusted && (writeEarly || type === 'input')) wait.owed = undefined;
    });
    try {
      await ready;
      const { owed } = wait;
      if (owed && !equal(adapter.read(element), owed.value))
        byScript(() => adapter.write(element, owed.value));
      wait.owed = undefined;
      wait.isOver = true;
      listeners.clear();
    } catch (error) {
      reportOnce(element, 'not-ready', `did not get ready: ${causeOf(error)}`);
    }
  }

  function waitFor(element: Element): Wait {
    const known = recall(element).wait;
    if (known) return known;
    const wait = {} as Wait;
    remember(element, 'wait', wait);
    const ready = attempt(() => whenReady(element));
    wait.isOver = !ready;
    wait.ready = serve(element, wait, ready);
    return wait;
  }

  return {
    ...adapter,
    stage: (element) => (waitFor(element).isOver ? 'rendered' : 'unrendered'),
    ready: (element) => waitFor(element).ready,
    read(element) {
      const { isOver, owed } = waitFor(element);
      if (isOver) return adapter.read(element);
      return owed ? owed.value : (attempt(() => adapter.read(element)) ?? null);
    },
    write(element, value) {
      const wait = waitFor(element);
      if (wait.isOver) return adapter.write(element, value);
      wait.owed = { value };
      attempt(() => writeEarly?.(element, value));
    },
    resetter(element) {
      const reset = adapter.resetter?.(element);
      return reset && (() => ((waitFor(element).owed = undefined), reset()));
    },
  };
}
