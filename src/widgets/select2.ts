import { isByScript, type Widget } from '../fields/index.js';
import { hiddenSelect } from './hidden-select.js';

interface Instance {
  $element: { on(type: string, listener: (event: { originalEvent?: Event }) => void): void };
}

/** jQuery keeps an element's data on it, under a key with a random end. */
const instanceOn = (select: Element): Instance | undefined =>
  Object.entries(select as unknown as Record<string, { select2?: Instance } | undefined>).find(
    ([key, data]) => key.startsWith('jQuery') && data?.select2,
  )?.[1]!.select2;

const relayed = new WeakSet<Instance>();

/**
 * Only jQuery hears of a pick. One that brings its own option would look like options arriving,
 * which is no edit.
 */
function relayPicks(select: Element, widget: Instance): void {
  if (relayed.has(widget)) return;
  relayed.add(widget);
  // Select2 takes the listeners of this namespace with it when it is destroyed.
  widget.$element.on('input.select2', ({ originalEvent }) => {
    if (!originalEvent && !isByScript())
      select.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  });
}

export const select2: Widget<HTMLSelectElement> = {
  selector: 'select.select2-hidden-accessible',
  adapt(select, base) {
    const widget = instanceOn(select);
    const hidden = hiddenSelect.adapt(select, base);
    if (!widget || !hidden) return;
    relayPicks(select, widget);
    return hidden;
  },
};
