import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { click, edit } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { mount, mountForm, settled, sleep } from '../support/page.js';

describe('reset-to="saved"', () => {
  it('returns to the record, with its rows and its disabled fields, and saves nothing', async () => {
    const fields = `${ORDER}<input name="by" disabled><button type="reset">Reset</button>`;
    const { form, $, server, autosave } = await mountAutosave({
      fields,
      attributes: 'delay="400"',
    });
    form.setAttribute('reset-to', 'saved');
    form.value = order({ by: 'sales' });
    edit($('[name=title]'), 'Table');
    $('smart-repeat').removeAt(0);
    await settled();
    $('[type=reset]').click();
    await sleep(600);
    expect([form.value, form.dirty, $('[name=by]').value]).to.eql([order(), false, 'sales']);
    expect([await server.log(), autosave.status]).to.eql([[], 'idle']);
  });

  it('returns to the last save, and to what was merged since', async () => {
    const { form, $, server, reaches } = await mountAutosave({ fields: ORDER });
    form.resetTo = 'saved';
    form.value = order();
    edit($('[name=title]'), 'Table');
    await reaches('saved');
    form.merge({ lines: lines([2, 'B']) });
    edit($('[name=note]'), 'x');
    form.reset();
    await sleep(120);
    expect(form.value).to.eql(order({ title: 'Table', lines: lines([2, 'B']) }));
    expect(await server.log()).to.have.length(1);
  });

  it('follows the reset of a native form', async () => {
    const { form, $ } = await mount(
      '<form><smart-form reset-to="saved"><input name="a" value="markup"></smart-form><button type="reset">Reset</button></form>',
    );
    form.value = { a: 'loaded' };
    edit($('input'), 'typed');
    await click($('button'));
    await settled();
    expect(form.value).to.eql({ a: 'loaded' });
  });

  it('reports another word, and resets to the markup', async () => {
    const { form, codes } = await mountForm('<input name="a" value="markup">', 'reset-to="last"');
    form.value = { a: 'loaded' };
    form.reset();
    expect([form.value, codes()]).to.eql([{ a: 'markup' }, ['bad-option']]);
  });
});
