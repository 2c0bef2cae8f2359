import { setAttribute } from '../dom/index.js';
import type { FieldAdapter, Widget } from '../fields/index.js';
import { equal, toList } from '../paths/index.js';
import { settledOptions } from './searchable.js';

interface Instance {
  config: { delimiter: string; addChoices: boolean };
  removeActiveItems(): void;
  setChoiceByValue(values: string[]): void;
  setValue(values: string[]): void;
}

interface Field extends HTMLElement {
  /** Choices leaves its instance nowhere, but a page may. */
  choices?: Instance;
}

const HINT =
  'Choices has no way in for that. Keep its instance: `field.choices = new Choices(field)`';

const press = (target: Element): unknown =>
  target.dispatchEvent(new MouseEvent('mousedown', { cancelable: true }));

const valuesIn = (face: Element, selector: string): string[] =>
  [...face.querySelectorAll<HTMLElement>(selector)].map(({ dataset }) => dataset.value!);

const shownIn = (face: Element): string[] => valuesIn(face, '[data-item]').filter(Boolean);

/** Works its text box: Backspace takes each item away, and Enter adds the `typed` ones. */
function retype(face: HTMLElement, typed: string[] = []): void {
  const input = face.querySelector<HTMLInputElement>('input:not([data-choice])')!;
  const key = (name: string, keyCode: number): unknown =>
    input.dispatchEvent(new KeyboardEvent('keydown', { key: name, keyCode }));
  const inert = face.getAttribute('inert');
  const { requestAnimationFrame } = window;
  // Keys open its list, which must not take the focus, and must be shut again before it is drawn.
  face.inert = true;
  window.requestAnimationFrame = (callback) => (callback(0), 0);
  try {
    input.value = '';
    input.dispatchEvent(new FocusEvent('focus'));
    shownIn(face).forEach(() => key('Backspace', 8));
    for (const text of typed) {
      input.value = text;
      input.dispatchEvent(new Event('input'));
      key('Enter', 13);
    }
    key('Escape', 27);
    if (!input.matches(':focus')) input.dispatchEvent(new FocusEvent('blur'));
  } finally {
    window.requestAnimationFrame = requestAnimationFrame;
    setAttribute(face, 'inert', inert);
  }
}

/** With no instance, does what a person would. */
function operate(face: HTMLElement, wanted: string[], isSingle: boolean): void {
  const choiceFor = (value: string): Element | undefined =>
    [...face.querySelectorAll<HTMLElement>('[data-choice-selectable]')].find(
      ({ dataset }) => dataset.value === value,
    );
  if (!isSingle) retype(face);
  const choose = (value: string): boolean => {
    const choice = choiceFor(value);
    if (choice) press(choice);
    return !!choice;
  };
  if (wanted.filter(choose).length || !isSingle) return;
  const remove = face.querySelector('[data-item] [data-button]');
  if (!choose('') && remove) press(remove);
}

function write(field: Field, face: HTMLElement, base: FieldAdapter, value: unknown): void {
  const { choices } = field;
  const isText = !base.options;
  const items = isText
    ? `${value as string}`.split(choices?.config.delimiter ?? ',')
    : toList(value);
  const wanted = (items as string[]).filter(Boolean);
  if (choices) {
    choices.removeActiveItems();
    if (!isText) choices.setChoiceByValue(wanted.length ? wanted : ['']);
    if (isText || choices.config.addChoices) {
      const chosen = shownIn(face);
      choices.setValue(isText ? wanted : wanted.filter((item) => !chosen.includes(item)));
    }
  } else if (!equal(shownIn(face), wanted)) {
    if (isText) retype(face, wanted);
    else operate(face, wanted, base.kind !== 'list');
  }
  const shown = shownIn(face);
  if (shown.some((item) => !wanted.includes(item)) || (isText && shown.length < wanted.length))
    throw new Error(HINT);
  // It leaves the select alone when nothing is chosen.
  if (!shown.length) base.write(field, base.kind === 'list' ? [] : '');
}

export const choices: Widget<Field> = {
  selector: '[data-choice=active],input.choices__input--cloned',
  adapt(field, base) {
    if (!field.dataset.choice) return null;
    const face = field.closest<HTMLElement>('[data-type]');
    if (!face || !base) return;
    return {
      ...base,
      face: () => face,
      options:
        base.options &&
        (() =>
          settledOptions(
            face,
            [
              ...new Set([...base.options!(field), ...valuesIn(face, '[data-choice-selectable]')]),
            ].sort(),
          )),
      write: (_, value) => write(field, face, base, value),
    };
  },
};
