import { TRAVELS } from '../form/index.js';
import type { Conflict } from '../record/index.js';

/** A merge found that both sides had changed one place. The person's value stays. */
export class ConflictEvent extends CustomEvent<Conflict> {
  constructor(conflict: Conflict) {
    super('conflict', { ...TRAVELS, detail: conflict });
  }
}

declare module '../form/index.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- every declaration needs it
  interface FormEventMap<T> {
    conflict: ConflictEvent;
  }
}
