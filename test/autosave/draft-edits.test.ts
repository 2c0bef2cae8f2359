import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { edit } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { listen, settled, sleep, until } from '../support/page.js';

const texts = () => Object.values(localStorage);
const isOffered = ({ autosave }) => !!autosave.shadowRoot.querySelector('button');

/** Loads a record, lets `work` edit it, and closes the page with only the draft kept. */
async function leave(record, work, fields = ORDER) {
  const page = await mountAutosave({ fields, hasServer: false, attributes: 'draft="d"' });
  page.form.value = record;
  await work(page);
  await page.reaches('saved');
  page.root.remove();
  await settled();
}

async function reopen(record, attributes = '', fields = ORDER) {
  const page = await mountAutosave({ fields, attributes: `draft="d" ${attributes}` });
  const conflicts = listen(page.form, 'conflict');
  await sleep(100);
  page.form.value = record;
  await settled();
  return { ...page, conflicts: () => conflicts.map(({ detail }) => detail) };
}

const retitle = ({ $ }) => edit($('[name=title]'), 'Table');

describe('a restored draft', () => {
  beforeEach(() => settled().then(() => localStorage.clear()));

  for (const restore of ['ask', 'auto']) {
    it(`with restore="${restore}" applies its edit, and keeps what was saved since`, async () => {
      await leave(order(), retitle);
      const newer = order({ note: 'Oak', lines: lines([2, 'B'], [3, 'c']) });
      const { autosave, server, reaches, conflicts } = await reopen(newer, `restore="${restore}"`);
      if (restore === 'ask') autosave.restoreDraft();
      await reaches('saved');
      expect([await server.bodies(), conflicts()]).to.eql([[{ ...newer, title: 'Table' }], []]);
      await until(() => !texts().length);
    });
  }

  it('follows its rows, and tells where both changed', async () => {
    await leave(order({ lines: lines([1, 'a'], [2, 'b'], [3, 'c']) }), ({ $ }) => {
      edit($('[name="lines[1][sku]"]'), 'mine');
      $('smart-repeat').removeAt(0);
      $('smart-repeat').add({ sku: 'new' });
    });
    const { form, autosave, conflicts } = await reopen(
      order({ lines: lines([4, 'd'], [1, 'a'], [2, 'theirs'], [3, 'C']) }),
    );
    autosave.restoreDraft();
    expect(form.value.lines).to.eql(lines([4, 'd'], [2, 'mine'], [3, 'C'], [null, 'new']));
    expect(conflicts()).to.eql([{ path: ['lines', '1', 'sku'], mine: 'mine', theirs: 'theirs' }]);
  });

  it('is not offered when the record has its edit already', async () => {
    await leave(order(), retitle);
    expect(isOffered(await reopen(order({ title: 'Table', note: 'Oak' })))).to.equal(false);
    expect(isOffered(await reopen(order({ note: 'Oak' })))).to.equal(true);
  });

  it('keeps what was typed in other fields since the offer', async () => {
    await leave(order(), retitle);
    const page = await reopen(order(), 'trigger="interval"');
    edit(page.$('[name=note]'), 'typed');
    await settled();
    page.autosave.restoreDraft();
    await settled();
    expect(page.form.changes).to.eql({ title: 'Table', note: 'typed' });
    expect([isOffered(page), texts().length]).to.eql([false, 1]);
  });

  it('has an edit that the page marked pristine', async () => {
    await leave(order(), async (page) => {
      retitle(page);
      await settled();
      page.form.markPristine();
    });
    const { form, autosave } = await reopen(order());
    autosave.restoreDraft();
    expect(form.changes).to.eql({ title: 'Table' });
  });

  it("leaves a late field the record's value", async () => {
    await leave(order(), retitle);
    const { form, autosave } = await reopen(
      order({ note: 'Oak' }),
      '',
      ORDER.replace('<input name="note">', ''),
    );
    autosave.restoreDraft();
    form.insertAdjacentHTML('afterbegin', '<input name="note">');
    expect(form.value).to.eql(order({ title: 'Table', note: 'Oak' }));
  });

  it('fills the whole form where no record is loaded', async () => {
    await leave(order(), retitle);
    const { form, autosave } = await mountAutosave({ fields: ORDER, attributes: 'draft="d"' });
    autosave.restoreDraft();
    expect(form.value).to.eql(order({ title: 'Table' }));
  });

  it('has no secret in its base, not even of a row that is gone', async () => {
    const fields = `<input name="title"><input name="pin" type="password"><input name="b" data-no-draft>
      <smart-repeat name="users"><template><p><input name="id"><input name="key" type="password"></p></template></smart-repeat>`;
    const users = [1, 2].map((id) => ({ id, key: `secret ${id}`, password: 'secret 3' }));
    for (const removed of [1, 2]) {
      localStorage.clear();
      const work = ({ form, $ }) => {
        form.options = { keepUnknown: true };
        edit($('[name=pin]'), 'secret 4');
        edit($('[name=title]'), 'Table');
        for (let i = 0; i < removed; i++) $('smart-repeat').removeAt(0);
      };
      await leave({ title: 'Desk', pin: 'secret 5', b: 'secret 6', users }, work, fields);
      expect(JSON.parse(texts()[0]).base).to.eql({
        title: 'Desk',
        users: [{ id: '1' }, { id: '2' }],
      });
      expect(texts()[0]).not.to.include('secret');
    }
  });
});
