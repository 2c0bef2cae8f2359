import noUiSlider from 'nouislider';
import css from 'nouislider/dist/nouislider.css';
import { contract } from '../support/contract.js';
import { addStyles, clickOn, deepAll } from '../support/page.js';

addStyles(css);

const range = { min: 0, max: 100 };
const common = {
  shows: (box) =>
    deepAll(box, '.noUi-handle')
      .map((handle) => +handle.ariaValueNow)
      .join(),
  edit: (box) => clickOn(box, '.noUi-base', undefined, 0.8),
  without: ['required'],
  // It ignores the pointer while a handle glides.
  lag: 320,
};
const screens = { initial: '20', edited: '80', first: '50', second: '10', blank: '0' };

contract('noUiSlider', {
  'one handle': {
    ...common,
    markup: (a) => `<div data-name="f" ${a}></div>`,
    start: (box) => noUiSlider.create(box.firstElementChild, { start: 20, step: 10, range }),
    values: { initial: 20, edited: 80, first: 50, second: 10, blank: 0 },
    screens,
  },
  'two handles': {
    ...common,
    markup: (a) => `<div data-name="f" ${a}></div>`,
    start: (box) => noUiSlider.create(box.firstElementChild, { start: [20, 40], step: 10, range }),
    values: {
      initial: [20, 40],
      edited: [20, 80],
      first: [50, 90],
      second: [0, 10],
      blank: [0, 100],
    },
    screens: { initial: '20,40', edited: '20,80', first: '50,90', second: '0,10', blank: '0,100' },
  },
  'beside an input': {
    ...common,
    markup: (a) => `<div></div><input type="hidden" name="f" value="20" ${a}>`,
    start(box) {
      const [element, input] = box.children;
      const slider = noUiSlider.create(element, { start: input.value, step: 10, range });
      slider.on('update', ([value]) => (input.value = value));
    },
    values: { initial: '20.00', edited: '80.00', first: '50.00', second: '10.00', blank: '20.00' },
    screens: { ...screens, blank: '20' },
  },
});
