import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, press, type } from '../support/input.js';
import { expectAccessible, mountForm, settled } from '../support/page.js';

const INPUT = '<input id="p" name="o[price]" type="number" value="12.5" min="1" max="99" required>';
const posted = (form) => [...new FormData(form)];

describe('<smart-number> around an input', () => {
  for (const [what, attributes, inner] of [
    ['', '', INPUT],
    ['with an id of its own', 'id="own"', INPUT],
    ["in Rails's error wrapper", '', `<div class="field_with_errors">${INPUT}</div>`],
  ]) {
    it(`takes its name, value, label and constraints, and is posted once ${what}`, async () => {
      const { form, $, root, problems } = await mountForm(
        `<form><label for="p">Price</label><smart-number ${attributes} decimals="2">${inner}</smart-number></form>`,
      );
      expect([form.value, form.dirty, problems]).to.eql([{ o: { price: 12.5 } }, false, []]);
      expect(posted($('form'))).to.eql([['o[price]', '12.50']]);
      await expectAccessible(root);

      await click($('label'));
      await press('Control+a', 'Backspace');
      expect(form.validity.valueMissing).to.equal(true);
      await type('98');
      expect([posted($('form')), form.checkValidity()]).to.eql([[['o[price]', '98.00']], true]);
      $('smart-number').value = 100;
      expect(form.validity.rangeOverflow).to.equal(true);
      form.reset();
      expect(form.value).to.eql({ o: { price: 12.5 } });
    });
  }

  it('takes one that comes later, with what was typed into it', async () => {
    const { form, $ } = await mountForm('<form><smart-number></smart-number></form>');
    $('smart-number').innerHTML = '<input name="n" value="1" step="any">';
    $('input').value = '2.25';
    await settled();
    expect([form.value, posted($('form'))]).to.eql([{ n: 2.25 }, [['n', '2.25']]]);
    expect(form.checkValidity()).to.equal(true);
  });

  it('works in the rows of a repeat', async () => {
    const row = (name, value) =>
      `<p><smart-number><input name="${name}" value="${value}"></smart-number></p>`;
    const { $ } = await mountForm(
      `<form><smart-repeat name="l"><template>${row('n', 0)}</template>${row('l[0][n]', 5)}</smart-repeat></form>`,
    );
    $('smart-repeat').add({ n: 7 });
    $('smart-repeat').move(1, 0);
    expect(posted($('form'))).to.eql([
      ['l[0][n]', '7'],
      ['l[1][n]', '5'],
    ]);
  });

  it('leaves an input in use whose text it would lose', async () => {
    const { $, codes } = await mountForm(
      '<form><smart-number><input name="n" value="1.234,50"></smart-number></form>',
    );
    expect([posted($('form')), codes()]).to.eql([[['n', '1.234,50']], ['bad-value']]);
    expect($('input').checkVisibility()).to.equal(true);
  });
});
