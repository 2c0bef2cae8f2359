import Choices from 'choices.js';
import css from 'choices.js/public/assets/styles/choices.css';
import { press, type } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { addStyles, clickOn, textsOf } from '../support/page.js';
import { fetchNumbers, searchesRemotely, takesAnyText } from '../support/searching.js';
import { oneFruit, options, someFruit } from '../support/subjects.js';

addStyles(css);

const common = {
  start: (box) => new Choices(box.firstElementChild),
  shows: (box) => textsOf(box, '[data-item]'),
  async edit(box) {
    await clickOn(box, '.choices__inner');
    await clickOn(box, '[data-choice][data-value=b]');
    await press('Escape');
  },
};
const NO_BLANK = {
  why: 'with no blank option or remove button, only its instance can empty it',
  problem: 'unfit-value',
};
const bare = { ...common, markup: (a) => `<select name="f" ${a}>${options()}</select>` };

contract(
  'Choices',
  {
    select: {
      ...common,
      ...oneFruit('', 'Pick'),
      markup: (a) => `<select name="f" ${a}><option value="">Pick</option>${options()}</select>`,
    },
    'select with no blank option': {
      ...bare,
      ...oneFruit(null),
      limits: { null: NO_BLANK, required: NO_BLANK },
    },
    'select with its instance': {
      ...bare,
      ...oneFruit(null),
      start(box) {
        const select = box.firstElementChild;
        select.choices = new Choices(select);
      },
    },
    multiple: {
      ...common,
      ...someFruit,
      markup: (a) => `<select name="f" multiple ${a}>${options()}</select>`,
    },
    tags: {
      ...common,
      markup: (a) => `<input name="f" value="a" ${a}>`,
      async edit(box) {
        await clickOn(box, '.choices__inner');
        await type('b');
        await press('Enter');
      },
      values: { initial: 'a', edited: 'a,b', first: 'c,d', second: 'e', blank: '' },
    },
  },
  () => {
    searchesRemotely({
      start(select) {
        const widget = new Choices(select, { searchChoices: false });
        select.addEventListener('search', async () =>
          widget.setChoices(await fetchNumbers(), 'value', 'text'),
        );
      },
      shows: common.shows,
      opener: '.choices__inner',
      option: '[data-choice]',
      blank: '<option value=""></option>',
    });

    takesAnyText({
      start: (select) => (select.choices = new Choices(select, { addChoices: true })),
      shows: common.shows,
      opener: 'input',
    });
  },
);
