import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { edit, press, type } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { listen, mountForm, settled, sleep } from '../support/page.js';

async function loaded(fields = ORDER, record: object = order(), attributes = '') {
  const page = await mountForm(fields, attributes);
  page.form.value = record;
  const conflicts = [];
  page.form.addEventListener('conflict', (event) => conflicts.push(event.detail));
  return { ...page, conflicts, field: (name) => page.$(`[name^="${name}"]`) };
}

describe('form.merge', () => {
  it('takes their changes, keeps the edits, and compares with their version', async () => {
    const { form, field, conflicts, events } = await loaded();
    const filled = listen(form, 'populated');
    edit(field('title'), 'Table');
    await settled();
    form.merge({ note: 'Oak', title: 'Desk' });
    await settled();
    expect(form.value).to.eql(order({ title: 'Table', note: 'Oak' }));
    expect(form.changes).to.eql({ title: 'Table' });
    expect([conflicts, filled.map(({ reason }) => reason), events.length]).to.eql([
      [],
      ['merge'],
      1,
    ]);
  });

  it('keeps the edit, its caret and its undo where both changed, and tells of it', async () => {
    const { form, field, conflicts } = await loaded();
    field('title').focus();
    await press('Home');
    await type('My ');
    form.merge(order({ title: 'Bench' }));
    await type('big ');
    expect(form.value.title).to.equal('My big Desk');
    expect(conflicts).to.eql([{ path: ['title'], mine: 'My Desk', theirs: 'Bench' }]);
    edit(field('title'), 'Bench');
    expect(form.dirty).to.equal(false);
  });

  it('follows rows by key, and leaves the focus in its row', async () => {
    const { form, field, conflicts } = await loaded();
    field('lines[1][sku]').focus();
    await press('End');
    await type('1');
    form.merge({ lines: lines([3, 'c'], [2, 'b'], [1, 'A']) });
    await type('2');
    expect(form.value.lines).to.eql(lines([3, 'c'], [2, 'b12'], [1, 'A']));
    form.merge({ lines: lines([2, 'b']) });
    expect([form.value.lines, conflicts]).to.eql([lines([2, 'b12']), []]);
  });

  it('keeps added and removed rows as they are', async () => {
    const { form, $ } = await loaded();
    $('smart-repeat').removeAt(0);
    $('smart-repeat').add({ sku: 'new' });
    form.merge({ lines: lines([1, 'a'], [2, 'B']) });
    expect([form.value.lines, form.dirty]).to.eql([lines([2, 'B'], [null, 'new']), true]);
  });

  it('knows rows by the key that the repeat names, even with no field for it', async () => {
    const fields =
      '<smart-repeat name="r" key="code"><template><p><input name="a"><input name="b"></p></template></smart-repeat>';
    const rows = [
      { code: 'x', a: '1', b: '1' },
      { code: 'y', a: '1', b: '1' },
    ];
    const { form, field } = await loaded(fields, { r: rows });
    edit(field('r[0][a]'), 'mine');
    form.merge({ r: [rows[1], { ...rows[0], b: 'theirs' }] });
    expect(form.value.r).to.eql([
      { a: '1', b: '1' },
      { a: 'mine', b: 'theirs' },
    ]);
  });

  it('carries an edit and its caret along in rows that the page rendered', async () => {
    const row = (i) => `<input name="lines[${i}][id]:number"><input name="lines[${i}][sku]">`;
    const { form, field } = await loaded(row(0) + row(1), order());
    field('lines[1][sku]').focus();
    await press('Home');
    await type('m');
    form.merge({ lines: lines([2, 'b']) });
    await type('y');
    expect(form.value.lines).to.eql(lines([2, 'myb'], [null, '']));
  });

  it('sees no change in a value that its field rounds or cuts', async () => {
    const fields =
      '<smart-number name="rate" decimals="2" locale="en"></smart-number><input type="date" name="on">';
    const record = { rate: 1.23456, on: '2030-06-01T08:15:00Z' };
    const { form, $, field, conflicts } = await loaded(fields, record);
    $('smart-number').value = 2;
    edit(field('on'), '2031-01-01');
    form.merge(record);
    expect([form.value, conflicts]).to.eql([{ rate: 2, on: '2031-01-01' }, []]);
  });

  it('keeps an edit in a field that the page has locked since', async () => {
    const { form, field, conflicts } = await loaded();
    edit(field('title'), 'Table');
    form.disabled = true;
    form.merge(order({ title: 'Bench', note: 'Oak' }));
    form.disabled = false;
    expect([form.value, form.changes]).to.eql([
      order({ title: 'Table', note: 'Oak' }),
      { title: 'Table' },
    ]);
    expect(conflicts).to.have.length(1);
  });

  it('leaves half a number where it is', async () => {
    const { form, field } = await loaded('<input type="number" name="n">', { n: null });
    field('n').focus();
    await type('-');
    form.merge({ n: '' });
    await type('5');
    expect(form.value).to.eql({ n: -5 });
  });

  it('works through hooks that change the shape', async () => {
    const { form, field } = await loaded();
    form.options = {
      beforePopulate: ({ data }) => data,
      afterSerialize: (value) => ({ order: value }),
    };
    form.value = { data: order() };
    edit(field('title'), 'Table');
    form.merge({ data: order({ note: 'Oak' }) });
    expect(form.value).to.eql({ order: order({ title: 'Table', note: 'Oak' }) });
    expect(form.changes).to.eql({ order: { title: 'Table' } });
  });

  it('reaches a nested form, and fields that come later', async () => {
    const fields = '<smart-form name="to"><input name="city"><input name="zip"></smart-form>';
    const { form, field } = await loaded(fields, { to: { city: 'Bonn', zip: '1' } });
    edit(field('city'), 'Kiel');
    form.merge({ to: { city: 'Bonn', zip: '2' }, late: 'x' });
    form.insertAdjacentHTML('beforeend', '<input name="late">');
    expect(form.value).to.eql({ to: { city: 'Kiel', zip: '2' }, late: 'x' });
    expect(form.changes).to.eql({ to: { city: 'Kiel' } });
  });

  it('refuses what is no record, and changes nothing', async () => {
    const { form } = await loaded();
    expect(() => form.merge([1])).to.throw(TypeError, 'expected an object');
    form.merge(null);
    expect(form.value).to.eql(order());
  });

  it('causes no save, and the next save has both changes', async () => {
    const { form, a, server, reaches, autosave } = await mountAutosave();
    edit(a, '1');
    await reaches('saved');
    form.merge({ b: 'theirs' });
    await sleep(120);
    expect([autosave.status, (await server.log()).length]).to.eql(['saved', 1]);
    edit(a, '2');
    expect((await server.received(2))[1].body).to.eql({ a: '2', b: 'theirs' });
  });
});
