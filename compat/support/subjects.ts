// The kinds of field that many libraries have, with the parts that they share.
import { click, press, type } from '../../test/support/input.js';
import { clickOn, deep } from './page.js';

export const FRUIT = { a: 'Apple', b: 'Banana', c: 'Cherry', d: 'Date' };

/** Markup for each fruit. `chosen` is the given attribute for the apple, and else empty. */
export const eachFruit = (markup, attribute = 'selected') =>
  Object.entries(FRUIT)
    .map(([value, label]) => markup(value, label, value === 'a' ? attribute : ''))
    .join('');

export const options = (tag = 'option', attribute?) =>
  eachFruit(
    (value, label, chosen) => `<${tag} value="${value}" ${chosen}>${label}</${tag}>`,
    attribute,
  );

export const oneFruit = (blank, blankScreen = '') => ({
  values: { initial: 'a', edited: 'b', first: 'c', second: 'd', blank },
  screens: {
    initial: 'Apple',
    edited: 'Banana',
    first: 'Cherry',
    second: 'Date',
    blank: blankScreen,
  },
});

export const someFruit = {
  values: { initial: ['a'], edited: ['a', 'b'], first: ['c', 'd'], second: ['b'], blank: [] },
  screens: {
    initial: 'Apple',
    edited: 'Apple,Banana',
    first: 'Cherry,Date',
    second: 'Banana',
    blank: '',
  },
};

export const typeAtEnd = (selector, text) => async (box) => {
  await clickOn(box, selector);
  await press('End');
  await type(text);
};

const BOX = 'input:not([type=hidden]),textarea';

export const textField = (markup) => ({
  markup,
  shows: (box) => deep(box, BOX)?.value,
  edit: typeAtEnd(BOX, 'x'),
  values: { initial: 'one', edited: 'onex', first: 'two', second: 'three', blank: '' },
});

/** Its markup starts at 1. `as` gives the type that the control has for a number. */
export const numberField = (markup, as: (number) => unknown = Number, blank = null) => ({
  markup,
  shows: (box) => deep(box, BOX)?.value,
  async edit(box) {
    await typeAtEnd(BOX, '2')(box);
    await press('Tab');
  },
  values: { initial: as(1), edited: as(12), first: as(0), second: as(34), blank },
  screens: { initial: '1', edited: '12', first: '0', second: '34', blank: '' },
});

/** Its markup starts unticked. */
export const checkbox = (markup, tag, shows = (box) => deep(box, 'input')?.checked) => ({
  markup,
  shows,
  edit: (box) => clickOn(box, tag, undefined, 0.02),
  values: { initial: false, edited: true, first: true, second: false, blank: false },
});

export const richText = {
  values: {
    initial: '<p>one</p>',
    edited: '<p>onex</p>',
    first: '<p>two <strong>bold</strong></p><p>more</p>',
    second: '<h2>three</h2>',
    blank: '',
  },
  screens: { initial: 'one', edited: 'onex', first: 'two boldmore', second: 'three', blank: '' },
};

/** What isn't a form control says `data-required`. */
export const onPlainElement = (attributes) => attributes.replace('required', 'data-required');

/** An input that `start` gives the mask 000-000. */
export const masked = (start) => ({
  ...textField((a) => `<input name="f" value="123" ${a}>`),
  start,
  edit: typeAtEnd('input', '4'),
  values: { initial: '123', edited: '123-4', first: '555-666', second: '77', blank: '' },
});

/** `item` matches each radio button, and `isOn` says whether it is drawn as chosen. */
export const radios = (markup, item, isOn, blank = null) => ({
  markup,
  shows: (box) => Object.values(FRUIT)[[...box.querySelectorAll(item)].findIndex(isOn)] ?? '',
  edit: (box) => click(box.querySelectorAll(item)[1], 0.05),
  ...oneFruit(blank),
});

export const hasTickedInput = (element) => deep(element, 'input')?.checked;
