import { attempt, type Widget } from '../fields/index.js';

interface Field extends HTMLInputElement {
  iti?: { getNumber(): string; setNumber(number: string): void; getSelectedCountry?(): Country };
}

type Country = { dialCode?: string } | null;

const digitsOf = (text: unknown): string => `${text as string}`.replace(/\D/g, '');

/** The value is the international number: the text in the box leaves the country to the flag. */
export const intlTelInput: Widget<Field> = {
  selector: '.iti__tel-input',
  adapt(input, base) {
    const widget = input.iti;
    if (!widget || !base) return;
    const read = (): string => {
      const text = input.value;
      const code = widget.getSelectedCountry?.()?.dialCode;
      // Until its utilities have loaded, it can't tell.
      return (
        text &&
        (attempt(() => widget.getNumber()) || (code && text[0] !== '+' ? `+${code} ${text}` : text))
      );
    };
    return {
      ...base,
      face: () => input.closest<HTMLElement>('.iti') ?? input,
      focus: () => input.focus(),
      read,
      write: (_, text) => widget.setNumber(text as string),
      // A national number gains its country's code, and loses its leading zero.
      holds: (_, text) => digitsOf(read()).endsWith(digitsOf(text).replace(/^0+/, '')),
    };
  },
};
