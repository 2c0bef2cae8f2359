import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { edit } from '../support/input.js';
import { listen, mount, mountForm, settled } from '../support/page.js';

describe('a loaded value that is finer than the default step', () => {
  const cases = { time: '08:15:42', 'datetime-local': '2030-06-01T08:15:42.5', number: 1.5 };
  for (const [type, value] of Object.entries(cases)) {
    it(`is submitted from a ${type} input`, async () => {
      const { form, $ } = await mount(
        `<form><smart-form><input name="x" type="${type}"></smart-form></form>`,
      );
      const submits = listen($('form'), 'submit');
      $('form').onsubmit = () => false;
      form.value = { x: value };
      $('form').requestSubmit();
      expect([submits.length, form.value]).to.eql([1, { x: value }]);
    });
  }

  it("leaves the page's own step, and the next record's checks", async () => {
    const { form, $ } = await mountForm(
      '<input name="a" type="number"><input name="b" type="number" step="1">',
    );
    form.value = { a: 1.5, b: 1.5 };
    expect([$('[name=a]').validity.valid, $('[name=b]').validity.valid]).to.eql([true, false]);
    form.value = { a: 1, b: 1 };
    edit($('[name=a]'), '2.5');
    expect(form.checkValidity()).to.equal(false);
  });
});

describe('translation', () => {
  it('is kept from text that is a value, unless the page says otherwise', async () => {
    const { form, $$ } = await mountForm(`
      <p contenteditable data-name="a">Text</p>
      <select name="b"><option>Oak</option></select>
      <select name="c"><option value="oak">Oak</option></select>
      <p contenteditable data-name="d" translate="yes">Text</p>
      <div translate="yes"><p contenteditable data-name="e">Text</p></div>`);
    form.insertAdjacentHTML('beforeend', '<p contenteditable data-name="f"></p>');
    await settled();
    const fields = $$('p,select');
    expect(fields.map((field) => field.translate)).to.eql([false, false, true, true, true, false]);
    form.remove();
    expect(fields.filter((field) => !field.translate)).to.eql([]);
  });
});
