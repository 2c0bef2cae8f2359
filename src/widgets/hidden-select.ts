import type { Widget } from '../fields/index.js';

/**
 * A select that is kept from keys and screen readers has a stand-in beside it. Select2 and its
 * like redraw that at a `change`.
 */
export const hiddenSelect: Widget = {
  selector: 'select[aria-hidden=true][tabindex="-1"]',
  adapt: (select, base) =>
    select.nextElementSibling
      ? {
          ...base!,
          face: () => (select.nextElementSibling ?? select) as HTMLElement,
          write(element, value) {
            base!.write(element, value);
            element.dispatchEvent(new Event('change'));
          },
        }
      : undefined,
};
