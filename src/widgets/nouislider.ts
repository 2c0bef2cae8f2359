import { foreign, type FieldAdapter, type Widget } from '../fields/index.js';
import { isBlank, toList } from '../paths/index.js';

interface Slider {
  target: HTMLElement;
  options: { range: Record<'min' | 'max', number | number[]> };
  get(unformatted?: boolean): unknown;
  set(values: unknown, firesSet: boolean): void;
}

interface Target extends HTMLElement {
  noUiSlider?: Slider;
}

/** Its positions are worked out from percentages, which leaves noise in the last digits. */
const positionsOf = (slider: Slider): number[] =>
  toList(slider.get(true)).map((position) => +(position as number).toPrecision(12));

/** A slider has no blank state: one handle goes to the start, and several span the range. */
function blankOf(slider: Slider): number[] {
  const [min, max] = [slider.options.range.min, slider.options.range.max].map(
    (end) => [end].flat()[0]!,
  );
  return positionsOf(slider).map((_, i) => (i ? max! : min!));
}

const named = (slider: Slider): FieldAdapter<Target> => ({
  kind: 'value',
  notify: foreign.notify,
  face: (element) => element,
  read() {
    const positions = positionsOf(slider);
    return positions.length > 1 ? positions : positions[0];
  },
  prepare(_, value) {
    const positions = isBlank(value) ? blankOf(slider) : toList(value).map(Number);
    return positions.length > 1 ? positions : positions[0];
  },
  write: (_, value) => slider.set(value, false),
});

/** The page keeps this input in step with the slider beside it, as noUiSlider's own examples do. */
const beside = (slider: Slider, base: FieldAdapter<Target>): FieldAdapter<Target> => ({
  ...base,
  face: () => slider.target,
  write(input, text) {
    slider.set(text || blankOf(slider), false);
    base.write(input, text);
  },
});

const partners = new WeakMap<Element, Slider>();

/** The unnamed slider next to an input, if the two were once seen to show the same number. */
function partnerOf(input: HTMLInputElement): Slider | undefined {
  for (const target of [input.previousElementSibling, input.nextElementSibling]) {
    const slider = (target as Target | null)?.noUiSlider;
    if (!slider || target!.hasAttribute('data-name')) continue;
    const shown = slider.get();
    const agrees = shown === input.value || (input.value && Number(shown) === +input.value);
    if (agrees) partners.set(input, slider);
    if (partners.get(input) === slider) return slider;
  }
}

export const noUiSlider: Widget<Target> = {
  selector: '.noUi-target[data-name],.noUi-target+input,input:has(+.noUi-target)',
  adapt(element, base) {
    if (element.noUiSlider) return named(element.noUiSlider);
    const slider = base && partnerOf(element as HTMLInputElement);
    return slider && beside(slider, base);
  },
};
