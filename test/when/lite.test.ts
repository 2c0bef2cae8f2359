import { expect } from '@open-wc/testing';
import '../../src/lite.js';
import '../../src/number/define.js';
import { click, edit } from '../support/input.js';
import { mountForm, settled, until } from '../support/page.js';

describe('conditions and totals with smart-form/lite', () => {
  it('gains conditions from a late import, and stays clean', async () => {
    const { form, $, events, problems } = await mountForm(
      '<input type="checkbox" name="on"><smart-when name="on" is="true"><input name="a" required></smart-when>',
    );
    await import('../../src/when/define.js');
    await settled();
    expect([form.value, form.dirty, form.checkValidity()]).to.eql([{ on: false }, false, true]);
    await click($('input'));
    expect([events.map(({ detail }) => detail), problems]).to.eql([[{ on: true, a: '' }], []]);
  });

  it('names the import that totals need, and gains them from it', async () => {
    const { form, $, problems } = await mountForm(
      '<input name="a" value="2"><smart-number name="b" product="a a"></smart-number>',
    );
    await until(() => problems.length);
    expect(problems[0].message).to.contain("'smart-form/totals'");
    await import('../../src/totals/define.js');
    expect([form.value, form.dirty]).to.eql([{ a: '2', b: 4 }, false]);
    await edit($('input'), '3');
    expect($('smart-number').value).to.equal('9');
  });
});
