import { afterFrame, isLocked, Listeners } from '../dom/index.js';
import { equal, isBlank } from '../paths/index.js';
import type { FieldAdapter } from './adapter.js';
import { recall, remember, type Wait } from './memory.js';
import { attempt, causeOf, reportOnce } from './problem.js';
import { byScript } from './script.js';

const nameIn = (element: Element): string | undefined => recall(element).rowName?.written;

/**
 * Makes an adapter wait for a control that isn't ready at once. What is written meanwhile is what
 * it reads as, and is given to it when it is ready. `writeEarly` offers it that value at once too.
 */
export function patient(
  adapter: FieldAdapter,
  whenReady: (element: Element) => PromiseLike<unknown> | undefined,
  writeEarly?: FieldAdapter['write'],
): FieldAdapter {
  function give(element: Element, value: unknown): void {
    if (!equal(adapter.read(element), value)) byScript(() => adapter.write(element, value));
  }

  async function serve(element: Element, wait: Wait, ready: unknown): Promise<void> {
    const listeners = new Listeners();
    // A control may work before it says so, and what a person does with it wins.
    listeners.add(element, ['keydown', 'pointerdown', 'input'], ({ isTrusted, type }) => {
      if (isTrusted && (writeEarly || type === 'input')) wait.owed = undefined;
    });
    const hasMoved = !!wait.owed;
    try {
      await ready;
      if (hasMoved && wait.owed) {
        // A radio that gets its tick back may untick one of the row that it was in.
        give(element, wait.owed.value);
        for (let i = 0; i < 2; i++) await afterFrame();
      }
      if (wait.owed) give(element, wait.owed.value);
      wait.owed = undefined;
      wait.isOver = true;
      wait.name = nameIn(element);
      listeners.clear();
    } catch (error) {
      reportOnce(element, 'not-ready', `did not get ready: ${causeOf(error)}`);
    }
  }

  function begin(element: Element, owed?: Wait['owed']): Wait {
    const wait = { owed } as Wait;
    remember(element, 'wait', wait);
    const ready = attempt(() => whenReady(element));
    wait.isOver = !ready;
    if (ready) wait.ready = serve(element, wait, ready);
    return wait;
  }

  const waitFor = (element: Element): Wait => recall(element).wait ?? begin(element);

  /** Some groups forget their choice when a disabled form locks them, or when they leave the page. */
  function readThroughLock(element: Element, wait: Wait): unknown {
    const locked = isLocked(element) || !element.isConnected;
    if (!locked && wait.wasLocked && isBlank(adapter.read(element))) give(element, wait.last);
    const value = adapter.read(element);
    wait.wasLocked = locked && !isBlank(wait.last);
    return wait.wasLocked && isBlank(value) ? wait.last : (wait.last = value);
  }

  /** Its row has moved, so it takes in its markup anew, and may lose its value on the way. */
  function restart(element: Element): void {
    const { wait } = recall(element);
    // A repeat also names the fields of a row in which something was redrawn.
    if (!wait?.isOver || wait.name === nameIn(element)) return;
    const before = readThroughLock(element, wait);
    // The script that moved the row may go on to set the control.
    queueMicrotask(() => {
      const now = attempt(() => adapter.read(element));
      const isLost = (now === false || isBlank(now)) && equal(wait.last, before);
      if (recall(element).wait === wait) begin(element, { value: isLost ? before : now });
    });
  }

  return {
    ...adapter,
    stage: (element) => (waitFor(element).isOver ? 'rendered' : 'unrendered'),
    ready: (element) => waitFor(element).ready,
    read(element) {
      const wait = waitFor(element);
      if (wait.isOver) return readThroughLock(element, wait);
      return wait.owed ? wait.owed.value : (attempt(() => adapter.read(element)) ?? null);
    },
    write(element, value) {
      const wait = waitFor(element);
      wait.last = value;
      if (wait.isOver) return adapter.write(element, value);
      wait.owed = { value };
      attempt(() => writeEarly?.(element, value));
    },
    renamed(element) {
      adapter.renamed?.(element);
      if (writeEarly) attempt(() => restart(element));
    },
    resetter(element) {
      const reset = adapter.resetter?.(element);
      return reset && (() => ((waitFor(element).owed = undefined), reset()));
    },
  };
}
