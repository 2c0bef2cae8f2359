import { expect } from '@open-wc/testing';
import { formOf } from '../../src/form/index.js';
import '../../src/index.js';
import { mountForm } from '../support/page.js';

describe('a form with an adapter', () => {
  it('keeps its plan until the selector or the key gives something else', async () => {
    const { form, $ } = await mountForm('<input name="a" value="x">');
    let key = 'first';
    form.options = { adapters: [{ selector: '.loud', key: () => key, read: () => 'X' }] };
    const plan = formOf(form).plan();
    expect([form.value, formOf(form).plan() === plan]).to.eql([{ a: 'x' }, true]);
    $('input').className = 'loud';
    expect(form.value).to.eql({ first: 'X' });
    key = 'second';
    expect(form.value).to.eql({ second: 'X' });
    $('input').className = '';
    expect(form.value).to.eql({ a: 'x' });
  });
});
