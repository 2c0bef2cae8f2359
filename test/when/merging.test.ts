import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { click, edit } from '../support/input.js';
import { mountForm, until } from '../support/page.js';

const BOX = '<input type="checkbox" name="co">';
const FIELDS = `${BOX}<smart-when name="co"><input name="vat"></smart-when><input name="n">`;

async function loaded(record, fields = FIELDS, attributes = '') {
  const page = await mountForm(fields, attributes);
  page.form.value = record;
  const conflicts = [];
  page.form.addEventListener('conflict', ({ detail }) => conflicts.push(detail));
  return { ...page, conflicts, toggle: () => click(page.$('[type=checkbox]')) };
}

describe('hidden text and a record that brings no news of it', () => {
  for (const scope of ['modified', 'all']) {
    it(`is back after the reply to its hiding, with scope="${scope}"`, async () => {
      const stored = (co, vat) => ({ json: { co, vat, n: 'a' } });
      const { form, $, server } = await mountAutosave({
        fields: FIELDS,
        attributes: `reply="merge" scope="${scope}"`,
        replies: [stored(true, 'TYPED'), stored(false, null), stored(true, 'TYPED')],
      });
      form.value = { co: false, vat: null, n: 'a' };
      form.patch({ co: true, vat: 'TYPED' });
      for (let i = 0; i < 3; i++) {
        if (i) await click($('[type=checkbox]'));
        await until(() => !form.dirty);
      }
      expect([form.value.vat, (await server.bodies())[2].vat]).to.eql(['TYPED', 'TYPED']);
    });
  }

  const KINDS = `${BOX}<smart-when name="co"><input name="firm[vat]"><input type="checkbox" name="eu">
    <smart-number name="staff"></smart-number>
    <smart-repeat name="sites"><template><input name="town"></template></smart-repeat></smart-when>`;
  const FULL = { co: true, firm: { vat: 'A' }, eu: true, staff: 3, sites: [{ town: 'T' }] };
  const blanks = {
    null: { firm: null, eu: null, staff: null, sites: null },
    blanks: { firm: { vat: '' }, eu: false, staff: '', sites: [] },
  };
  for (const [name, blank] of Object.entries(blanks)) {
    for (const attributes of ['', 'lossless']) {
      it(`outlasts ${name} in any kind of field ${attributes}`, async () => {
        const { form, toggle, conflicts } = await loaded(FULL, KINDS, attributes);
        await toggle();
        form.markPristine();
        form.merge({ co: false, ...blank });
        expect([form.value, form.dirty, conflicts]).to.eql([{ co: false }, false, []]);
        await toggle();
        expect(form.value).to.eql(FULL);
      });
    }

    it(`gives way to ${name} in a record that shows the section`, async () => {
      const { form, toggle } = await loaded(FULL, KINDS);
      await toggle();
      form.markPristine();
      form.merge({ co: true, ...blank });
      expect([form.value, form.dirty]).to.eql([
        { co: true, firm: { vat: '' }, eu: blank.eu, staff: null, sites: [] },
        false,
      ]);
    });
  }

  it('outlasts a pushed version that holds the open request', async () => {
    const { form, $, server } = await mountAutosave({
      fields: FIELDS,
      replies: [{ hold: true }],
    });
    form.value = { co: true, vat: 'A', n: '' };
    await click($('[type=checkbox]'));
    await server.received();
    form.merge({ co: false, vat: null, n: '' });
    expect($('input[name=vat]').value).to.equal('A');
  });

  it('outlasts the value that the server kept', async () => {
    const { form, $, toggle } = await loaded({ co: false, vat: 'OLD' });
    await toggle();
    await edit($('input[name=vat]'), 'TYPED');
    await toggle();
    form.merge({ co: false, vat: 'OLD' });
    await toggle();
    expect(form.value.vat).to.equal('TYPED');
  });
});

describe('hidden text and a newer value', () => {
  for (const [vat, text] of [
    ['NEW', 'NEW'],
    [null, ''],
  ]) {
    it(`becomes ${vat}, if nobody edited it`, async () => {
      const { form, toggle } = await loaded({ co: true, vat: 'OLD' });
      await toggle();
      form.merge({ co: true, vat });
      await toggle();
      expect(form.value.vat).to.equal(text);
      if (vat) expect(form.changes).to.eql({});
    });
  }

  it('is replaced in a section that was hidden all along', async () => {
    const { form, toggle } = await loaded({ co: false, vat: 'OLD' });
    form.merge({ co: false, vat: 'NEW' });
    await toggle();
    expect(form.value.vat).to.equal('NEW');
  });

  it('stays if it is an unsaved edit, and that is a conflict', async () => {
    const { form, $, toggle, conflicts } = await loaded({ co: true, vat: 'OLD' });
    await edit($('input[name=vat]'), 'MINE');
    await toggle();
    form.merge({ co: true, vat: 'NEW' });
    await toggle();
    expect([form.value.vat, conflicts]).to.eql([
      'MINE',
      [{ path: ['vat'], mine: null, theirs: 'NEW' }],
    ]);
  });

  it('is found in a row that the merge moves', async () => {
    const row = (id, vat) => ({ id, co: true, vat, n: '' });
    const { form, $$, toggle } = await loaded(
      { rows: [row('1', 'OLD'), row('2', 'two')] },
      `<smart-repeat name="rows"><template><p><input type="hidden" name="id">${FIELDS}</p></template></smart-repeat>`,
    );
    await toggle();
    const rows = [row('2', 'two'), row('1', 'NEW')];
    form.merge({ rows });
    await click($$('[type=checkbox]')[1]);
    expect([form.value.rows, form.dirty]).to.eql([rows, false]);
  });
});

describe('a merge that switches to a stand-in', () => {
  const AMOUNT = `<input name="kind">
    <smart-when name="kind" is="refund"><input name="amt"></smart-when>
    <smart-when name="kind" is="charge"><input name="amt"></smart-when>`;

  for (const [given, amt] of [
    ['7', '7'],
    [9, '9'],
    [undefined, '7'],
  ]) {
    it(`leaves an edit in the field that it was made in, when the record has ${given}`, async () => {
      const { form, $, conflicts } = await loaded({ kind: 'refund', amt: '7' }, AMOUNT);
      await edit($('[name=amt]'), '8');
      form.merge({ kind: 'charge', amt: given });
      expect([form.value, form.dirty, $('[name=amt]').value, conflicts]).to.eql([
        { kind: 'charge', amt },
        false,
        '8',
        [{ path: ['amt'], mine: '8', theirs: given ?? '7' }],
      ]);
    });
  }

  it('is no conflict without an edit, or with the same one', async () => {
    const { form, $$, conflicts } = await loaded({ kind: 'refund', amt: '7' }, AMOUNT);
    form.merge({ kind: 'charge', amt: 7 });
    await edit($$('[name=amt]')[1], '8');
    form.merge({ kind: 'refund', amt: 8 });
    expect([form.value, form.dirty, conflicts]).to.eql([{ kind: 'refund', amt: '8' }, false, []]);
  });
});
