import type { Listeners } from '../dom/index.js';
import type { RecordSaver } from './record-saver.js';

interface Work {
  /** Stores the draft, and returns the saver if anything is unsaved. */
  secure(): RecordSaver | undefined;
  /** Whether the draft has every edit. */
  isKept(): boolean;
}

/** Sends what is pending when the page goes away, or asks the person to stay. */
export class Exits {
  /** A native `submit`, until the next edit. */
  nativeSubmit: Event | undefined;

  constructor(on: Listeners, work: Work) {
    on.add(document, ['visibilitychange'], () => document.hidden && work.secure()?.flush());
    on.add(window, ['pagehide'], () => work.secure()?.finish());
    on.add(window, ['beforeunload'], (event) => {
      const saver = work.secure();
      if (!saver || this.isSubmitting) return;
      // Firefox cuts a closing tab's scripts short, but waits for this event. So the save starts here.
      const sendsNow = event.isTrusted;
      // A form that has a draft sends too, and so takes its share of what the page may send.
      if (!saver.survivesClosing(sendsNow ? undefined : event)) {
        if (!work.isKept()) event.preventDefault();
      } else if (sendsNow) void saver.flush();
    });
  }

  /** Whether a native submit is taking the value to the server by itself. */
  get isSubmitting(): boolean {
    return !!this.nativeSubmit && !this.nativeSubmit.defaultPrevented;
  }
}
