import { pathOf, type Plan, type Slot } from '../core/index.js';
import { reportOnce } from '../fields/index.js';
import type { Controller } from '../form/index.js';

/** How long a control may take to get ready before the page hears of it, in ms. */
const PATIENCE = 3000;

const isLate = ({ fields: [field] }: Slot): boolean =>
  field?.adapter.stage?.(field.element) === 'unrendered';

/** Reports the controls that don't get ready. */
export class Latecomers implements Controller {
  #timers = new Set<number>();

  planned({ slots, notes, settings }: Plan): void {
    if (!notes.customElements.length && !settings.adapters.length) return;
    const late = slots.filter(isLate);
    if (!late.length) return;
    const timer = setTimeout(() => {
      this.#timers.delete(timer);
      for (const slot of late.filter(isLate)) {
        const { element } = slot.fields[0]!;
        const message = 'has not got ready, and may not show its value. Check that its code loads.';
        if (element.isConnected) reportOnce(element, 'not-ready', message, pathOf(slot));
      }
    }, PATIENCE);
    this.#timers.add(timer);
  }

  disconnected(): void {
    for (const timer of this.#timers) clearTimeout(timer);
    this.#timers.clear();
  }
}
