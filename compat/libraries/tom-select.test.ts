import { expect } from '@open-wc/testing';
import TomSelect from 'tom-select';
import css from 'tom-select/dist/css/tom-select.css';
import { press, type } from '../../test/support/input.js';
import { mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { addStyles, clickOn, textsOf } from '../support/page.js';
import { fetchNumbers, searchesRemotely, takesAnyText } from '../support/searching.js';
import { oneFruit, options, someFruit } from '../support/subjects.js';

addStyles(css);

const common = {
  start: (box) => new TomSelect(box.firstElementChild, {}),
  shows: (box) => textsOf(box, '.ts-control .item'),
  async edit(box) {
    await clickOn(box, '.ts-control');
    await clickOn(box, '.option', 'Banana');
    await press('Escape');
  },
};

contract(
  'Tom Select',
  {
    select: {
      ...common,
      ...oneFruit(''),
      markup: (a) => `<select name="f" ${a}>${options('option', '')}</select>`,
    },
    multiple: {
      ...common,
      ...someFruit,
      markup: (a) => `<select name="f" multiple ${a}>${options()}</select>`,
    },
    tags: {
      ...common,
      markup: (a) => `<input name="f" value="a" ${a}>`,
      start: (box) => new TomSelect(box.firstElementChild, { create: true, persist: false }),
      async edit(box) {
        await clickOn(box, '.ts-control');
        await type('b,');
      },
      values: { initial: 'a', edited: 'a,b', first: 'c,d', second: 'e', blank: '' },
    },
  },
  () => {
    it('shows an option that only the instance has', async () => {
      const { form, root, $, codes } = await mountForm('<select name="f"></select>');
      new TomSelect($('select'), { options: [{ value: 7, text: 'Seven' }] });
      form.value = { f: 7 };
      expect([form.value, textsOf(root, '.item'), codes()]).to.eql([{ f: '7' }, 'Seven', []]);
    });

    it('keeps a value that has no option, and shows no other', async () => {
      const { form, root, $, codes } = await mountForm(`<select name="f">${options()}</select>`);
      const widget = new TomSelect($('select'), {});
      form.value = { f: 'z' };
      expect([form.value, textsOf(root, '.item'), codes()]).to.eql([
        { f: 'z' },
        '',
        ['unfit-value'],
      ]);
      widget.addOption({ value: 'z', text: 'Zest' });
      expect([form.value, textsOf(root, '.item')]).to.eql([{ f: 'z' }, 'Zest']);
    });

    searchesRemotely({
      start: (select) => new TomSelect(select, { load: (_, done) => fetchNumbers().then(done) }),
      shows: common.shows,
      opener: '.ts-control',
      option: '.option',
    });

    it('keeps a tag that the next record has too, with persist off', async () => {
      const { form, root, $, codes } = await mountForm('<input name="f">');
      new TomSelect($('input'), { create: true, persist: false });
      form.value = { f: 'red,blue' };
      form.value = { f: 'red,green' };
      expect(common.shows(root)).to.equal('red,green');
      form.merge({ f: 'red,green,pink' });
      await clickOn(root, '.ts-control input');
      await type('new,');
      expect([form.value, codes()]).to.eql([{ f: 'red,green,pink,new' }, []]);
    });

    takesAnyText({
      start: (select) => new TomSelect(select, { create: true, persist: false }),
      shows: common.shows,
      opener: '.ts-control input',
    });
  },
);
