import { expect } from '@open-wc/testing';
import Tagify from '@yaireo/tagify';
import css from '@yaireo/tagify/dist/tagify.css';
import { press, type } from '../../test/support/input.js';
import { mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { addStyles, clickOn, textsOf } from '../support/page.js';

addStyles(css);

const lists = { initial: 'a', edited: 'a,b', first: 'c,d', second: 'e', blank: '' };
const asJson = (list) => list && JSON.stringify(list.split(',').map((value) => ({ value })));
const startWith = (settings?) => (box) => {
  const widget = new Tagify(box.firstElementChild, settings);
  return () => widget.destroy();
};
const common = {
  markup: (a) => `<input name="f" value="a" ${a}>`,
  shows: (box) => textsOf(box, '.tagify__tag-text'),
  async edit(box) {
    await clickOn(box, '.tagify__input');
    await type('b');
    await press('Enter');
  },
  screens: lists,
  // It looks at its input twice a second.
  lag: 650,
};

contract(
  'Tagify',
  {
    JSON: {
      ...common,
      start: startWith(),
      values: Object.fromEntries(
        Object.entries(lists).map(([state, list]) => [state, asJson(list)]),
      ),
    },
    'comma-separated': {
      ...common,
      start: startWith({
        originalInputValueFormat: (tags) => tags.map(({ value }) => value).join(),
      }),
      values: lists,
    },
  },
  () => {
    it('is loaded from an array', async () => {
      const { form, codes } = await mountForm('<input name="f">');
      const stop = startWith()(form);
      form.value = { f: ['c', 'd'] };
      expect([form.value.f, textsOf(form, '.tagify__tag-text'), codes()]).to.eql([
        asJson('c,d'),
        'c,d',
        [],
      ]);
      stop();
    });
  },
);
