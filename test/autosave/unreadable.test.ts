import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { edit, press, type } from '../support/input.js';
import { sleep, until } from '../support/page.js';

const said = ({ shadowRoot }) => shadowRoot.querySelector('[role=status]').textContent;
const FIELDS =
  '<label>Count <input name="a" type="number"></label><input name="b"><input name="on" type="date">';

describe('autosave, with text that gives no value', () => {
  it('keeps the number that the server has, saves the rest, and says why', async () => {
    const { form, a, b, server, autosave, reaches } = await mountAutosave({ fields: FIELDS });
    form.value = { a: 12, on: '2030-01-02' };
    a.focus();
    await press('End');
    await type('e');
    await reaches('error');
    await until(() => said(autosave).includes('“Count” is not saved'));
    expect(await server.log()).to.eql([]);
    edit(b, 'x');
    await server.received();
    await reaches('error');
    await type('1');
    await reaches('saved');
    expect((await server.bodies()).map(({ a, b }) => [a, b])).to.eql([
      [12, 'x'],
      [120, 'x'],
    ]);
  });

  it('keeps a date while a part is missing, and empties it when all are', async () => {
    const { form, $, server, reaches } = await mountAutosave({ fields: FIELDS });
    form.value = { on: '2030-01-02' };
    $('[name=on]').focus();
    await press('Backspace');
    await reaches('error');
    await sleep(100);
    expect(await server.log()).to.eql([]);
    await press('ArrowRight', 'Backspace', 'ArrowRight', 'Backspace');
    await reaches('saved');
    expect((await server.bodies()).map(({ on }) => on)).to.eql(['']);
  });

  it('keeps the value of the right row, when rows have moved', async () => {
    const { form, $, server } = await mountAutosave({
      fields:
        '<smart-repeat name="r"><template><input name="n" type="number"></template></smart-repeat>',
    });
    form.value = { r: [{ n: 1 }, { n: 2 }] };
    $('[name="r[1][n]"]').focus();
    await press('End');
    await type('e');
    $('smart-repeat').removeAt(0);
    expect((await server.received())[0].body).to.eql({ r: [{ n: 2 }] });
  });

  it('holds back a whole native form', async () => {
    const { form, a, b, server, reaches } = await mountAutosave({
      fields: FIELDS,
      attributes: 'data="form"',
    });
    form.value = { a: 12 };
    a.focus();
    await press('End');
    await type('e');
    edit(b, 'x');
    await sleep(150);
    await reaches('error');
    await press('Backspace');
    expect((await server.received()).map(({ body }) => [body.a, body.b])).to.eql([['12', 'x']]);
  });
});
