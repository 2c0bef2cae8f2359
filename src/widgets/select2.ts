import { isByScript, type Widget } from '../fields/index.js';
import { toList } from '../paths/index.js';
import { hiddenSelect } from './hidden-select.js';

interface Instance {
  options: { get(name: string): unknown };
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

/** Makes a tag as Select2 does, which removes such an option once it isn't chosen. */
function addTag(select: HTMLSelectElement, text: string): void {
  select.appendChild(new Option(text, text)).dataset.select2Tag = 'true';
}

/** A tag gives way to the page's own option for its value, which would otherwise count twice. */
function dropTwins(select: HTMLSelectElement): void {
  for (const tag of select.querySelectorAll<HTMLOptionElement>('[data-select2-tag]:checked')) {
    const twin = [...select.options].find(
      ({ value, dataset }) => value === tag.value && !dataset.select2Tag,
    );
    if (!twin) continue;
    twin.selected = true;
    tag.remove();
  }
}

export const select2: Widget<HTMLSelectElement> = {
  selector: 'select.select2-hidden-accessible',
  adapt(select, base) {
    const widget = instanceOn(select);
    const hidden = hiddenSelect.adapt(select, base);
    if (!widget || !hidden) return;
    relayPicks(select, widget);
    if (!widget.options.get('tags')) return hidden;
    return {
      ...hidden,
      read: () => (dropTwins(select), hidden.read(select)),
      write(_, value) {
        const offered = hidden.options!(select);
        for (const item of new Set(toList(value) as string[]))
          if (item && !offered.includes(item)) addTag(select, item);
        hidden.write(select, value);
      },
    };
  },
};
