import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { edit } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { listen, settled, sleep } from '../support/page.js';

const FIELDS = '<input type="checkbox" name="co"><input name="n"><input name="m">';
const RECORD = { id: 1, co: true, n: 'a', m: 'x' };

/** Opens the page, and gives its draft the time to be restored. */
async function open(fields = FIELDS, restore = 'auto') {
  const attributes = `draft="d" restore="${restore}"`;
  const page = await mountAutosave({ fields, attributes, hasServer: false });
  const conflicts = listen(page.form, 'conflict');
  await sleep(50);
  return {
    ...page,
    conflicts,
    async load(record) {
      page.form.value = record;
      await sleep(50);
    },
    async close() {
      await settled();
      page.root.remove();
      await settled();
    },
  };
}

async function leave(record, edits, fields = FIELDS) {
  const { form, load, close } = await open(fields);
  await load(record);
  form.patch(edits);
  await close();
}

describe('a draft that is restored before its record', () => {
  beforeEach(() => settled().then(() => localStorage.clear()));

  for (const reloads of [0, 2]) {
    it(`has its edits applied to that record, after ${reloads} reloads without it`, async () => {
      await leave(RECORD, { co: false, n: 'b' });
      for (let i = 0; i < reloads; i++) await (await open()).close();
      const { form, load, conflicts } = await open();
      expect(form.value).to.eql({ co: false, n: 'b', m: 'x' });
      await load({ ...RECORD, m: 'newer' });
      expect([form.value, conflicts]).to.eql([{ co: false, n: 'b', m: 'newer' }, []]);
      expect([form.changes, localStorage.length]).to.eql([{ co: false, n: 'b' }, 1]);
    });
  }

  it('keeps a removed row away', async () => {
    await leave(order(), { lines: lines([2, 'b']) }, ORDER);
    const { form, load, conflicts } = await open(ORDER);
    await load(order({ lines: lines([1, 'a'], [2, 'B'], [3, 'c']) }));
    expect([form.value.lines, conflicts]).to.eql([lines([2, 'B'], [3, 'c']), []]);
  });

  it('tells where both changed', async () => {
    await leave(RECORD, { n: 'b' });
    const { load, conflicts } = await open();
    await load({ ...RECORD, n: 'c' });
    expect(conflicts.map(({ detail }) => detail)).to.eql([{ path: ['n'], mine: 'b', theirs: 'c' }]);
  });

  it('takes along what was typed meanwhile', async () => {
    await leave(RECORD, { co: false });
    const { form, $, load, conflicts, codes } = await open();
    await edit($('[name=m]'), '');
    await load(RECORD);
    expect([form.value, conflicts, codes()]).to.eql([{ co: false, n: 'a', m: '' }, [], []]);
  });

  it('gives that typing to no record with another id', async () => {
    await leave(order(), { title: 'Table' }, ORDER);
    const { form, $, load, codes } = await open(ORDER);
    await edit($('[name=note]'), 'typed');
    await load(order({ id: 8 }));
    expect([form.value, codes()]).to.eql([order({ id: 8 }), ['unsaved-edits']]);
  });

  it('is offered again, if it was restored by hand', async () => {
    await leave(RECORD, { co: false });
    const { form, autosave, load } = await open(FIELDS, 'ask');
    autosave.restoreDraft();
    await load(RECORD);
    autosave.restoreDraft();
    expect(form.changes).to.eql({ co: false });
  });

  it('survives in a page that listens to `serialized`', async () => {
    await leave(RECORD, { co: false });
    const heard = [];
    const hear = ({ detail }) => heard.push(detail);
    document.addEventListener('serialized', hear, true);
    const { form, load } = await open();
    document.removeEventListener('serialized', hear, true);
    expect(heard).to.eql([{ co: false, n: 'a', m: 'x' }]);
    await load(RECORD);
    expect(form.changes).to.eql({ co: false });
  });

  it("takes a store's answer for no record", async () => {
    await leave(RECORD, { co: false });
    const { form, autosave, load } = await open(FIELDS, 'ask');
    form.addEventListener('serialized', ({ detail }) => (form.value = { ...detail, id: 1 }));
    autosave.restoreDraft();
    await settled();
    expect(form.dirty).to.equal(true);
    await load({ ...RECORD, n: 'newer', m: 'newer' });
    expect(JSON.parse(Object.values(localStorage)[0]).base.co).to.equal(true);
  });

  it("survives where the markup's defaults are most of the record", async () => {
    const fields = `${FIELDS}${[...'pqrs'].map((name) => `<input name="${name}" value="1">`).join('')}`;
    const record = { ...RECORD, p: '1', q: '1', r: '1', s: '1' };
    await leave(record, { co: false, p: '2' }, fields);
    const { form, load, conflicts } = await open(fields);
    await load(record);
    expect([form.changes, conflicts]).to.eql([{ co: false, p: '2' }, []]);
  });

  for (const first of ['', '<input name="n">']) {
    it(`waits for ${first ? 'some' : 'all'} fields that come with the record`, async () => {
      await leave(RECORD, { co: false, n: 'b', m: 'y' });
      const { form, load } = await open(first);
      form.insertAdjacentHTML('afterbegin', FIELDS.replace(first, ''));
      await load(RECORD);
      expect([form.value, localStorage.length]).to.eql([{ co: false, n: 'b', m: 'y' }, 1]);
    });
  }

  it('has no say after a reset', async () => {
    await leave(RECORD, { n: 'b' });
    const first = await open();
    first.form.reset();
    await edit(first.$('[name=n]'), 'c');
    await first.close();
    const { form, load } = await open();
    await load(RECORD);
    expect(form.changes).to.eql({ n: 'c' });
  });
});
