import { parentElementOf } from '../dom/index.js';
import { toText, type Widget } from '../fields/index.js';

interface Field extends HTMLElement {
  _flatpickr?: Picker;
}

interface Picker {
  input: HTMLElement;
  altInput?: HTMLElement;
  mobileInput?: HTMLElement;
  selectedDates: Date[];
  config: { dateFormat: string };
  formatDate(date: Date, format: string): string;
  setDate(date: string, firesChange: boolean): void;
}

export const flatpickr: Widget<Field> = {
  selector: '.flatpickr-input',
  adapt(input, base) {
    // With `wrap`, it was started on an element around the input.
    let host: Field | null = input;
    while (host && host._flatpickr?.input !== input) host = parentElementOf(host);
    const picker = host?._flatpickr;
    if (!picker || !base) return;
    return {
      ...base,
      // With `altInput` it has become a hidden input, whose markup is the last date picked.
      kind: 'value',
      face: () => picker.mobileInput ?? picker.altInput ?? input,
      prepare: (_, value) =>
        value instanceof Date ? picker.formatDate(value, picker.config.dateFormat) : toText(value),
      write: (_, text) => picker.setDate(text as string, false),
      dropRefused() {
        if (!picker.selectedDates.length) picker.setDate('', false);
      },
    };
  },
};
