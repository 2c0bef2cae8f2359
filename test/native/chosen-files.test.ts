import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { choose } from '../support/input.js';
import { mountForm, settled } from '../support/page.js';

const FIELDS = `<input name="title"><input type="checkbox" name="on">
  <smart-when name="on"><input type="file" name="doc"></smart-when>`;

describe('a chosen file, at a load', () => {
  const cases = {
    'goes for another id': [{ id: 1 }, { id: 2, on: true }, 0],
    'goes with a section that the load hides': [{}, { title: 'Next' }, 0],
    'stays for the same id': [{ id: 1 }, { id: 1, title: 'Again', on: true }, 1],
    'stays when no id tells the records apart': [{}, { title: 'Again', on: true }, 1],
    'stays for the first record with an id': [{}, { id: 1, title: 'Late', on: true }, 1],
  };
  for (const [what, [first, next, count]] of Object.entries(cases)) {
    it(what, async () => {
      const { form, $ } = await mountForm(FIELDS);
      form.value = { ...first, on: true };
      choose($('[name=doc]'), 'a.txt');
      await settled();
      form.value = next;
      expect($('[name=doc]').files.length).to.equal(count);
    });
  }

  it("stays when the page assigns the form's own value with a change", async () => {
    const { form, $ } = await mountForm(FIELDS);
    form.value = { id: 1, on: true };
    choose($('[name=doc]'), 'a.txt');
    await settled();
    form.value = { ...form.value, title: 'Set' };
    expect($('[name=doc]').files.length).to.equal(1);
  });
});
