import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { edit, type } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { listen, mountForm, settled, sleep, until } from '../support/page.js';

describe('reply="merge"', () => {
  for (const where of ['smart-autosave', 'smart-form']) {
    it(`on ${where} gives a new row its id, while typing goes on`, async () => {
      const first = order({ lines: lines([1, 'a'], [2, 'b'], [9, 'n']) });
      const { form, $, server, reaches } = await mountAutosave({
        fields: ORDER,
        replies: [{ hold: true, json: first }],
      });
      $(where).setAttribute('reply', 'merge');
      form.value = order();
      $('smart-repeat').add({ sku: 'n' }).querySelector('[name$="[sku]"]').focus();
      await server.received();
      $('smart-repeat').move(0, 1);
      await type('ew');
      await server.release();
      await reaches('saved');
      const expected = lines([2, 'b'], [1, 'a'], [9, form.value.lines[2].sku]);
      expect(expected[2].sku).to.have.length(3);
      expect((await server.bodies()).slice(1)).to.eql([order({ lines: expected })]);
    });
  }

  it('takes the next version, and causes no save', async () => {
    const { form, a, server, reaches } = await mountAutosave({
      fields: '<input name="a"><input type="hidden" name="version">',
      attributes: 'reply="merge"',
      replies: [{ json: { a: 'x', version: 2 } }],
    });
    edit(a, 'x');
    await reaches('saved');
    await sleep(120);
    expect([form.value, form.dirty]).to.eql([{ a: 'x', version: '2' }, false]);
    expect(await server.log()).to.have.length(1);
  });

  it('leaves the space that the server trimmed under the caret', async () => {
    const { form, a, reaches } = await mountAutosave({
      attributes: 'reply="merge"',
      replies: [{ json: { a: 'one', b: 'two' } }],
    });
    a.focus();
    form.patch({ a: 'one ', b: 'two ' });
    await reaches('saved');
    expect([form.value, form.dirty]).to.eql([{ a: 'one ', b: 'two' }, false]);
  });

  it("takes a pushed copy of the form's own save for no news", async () => {
    const saved = { a: 'x', b: '2' };
    const { form, a, server, reaches } = await mountAutosave({
      attributes: 'reply="merge"',
      replies: [{ hold: true, json: saved }],
    });
    const conflicts = listen(form, 'conflict');
    edit(a, 'x');
    await server.received();
    form.merge(saved);
    await server.release();
    await reaches('saved');
    await sleep(120);
    expect([form.value, conflicts, await server.log()].map((each) => each.length ?? each)).to.eql([
      saved,
      0,
      1,
    ]);
  });

  it('saves again what its open request has overwritten', async () => {
    const { form, a, server } = await mountAutosave({
      attributes: 'reply="merge"',
      replies: [{ hold: true, json: { a: 'x', b: '' } }],
    });
    edit(a, 'x');
    await server.received();
    form.merge({ a: '', b: 'theirs' });
    await server.release();
    expect((await server.received(2))[1].body).to.eql({ a: 'x', b: 'theirs' });
  });

  const PLAIN =
    '<smart-repeat name="lines"><template><p><input name="sku"><input name="qty"></p></template></smart-repeat>';

  it('keeps typing in a row that the server makes anew, and says that its key is not kept', async () => {
    const { form, $, server, codes } = await mountAutosave({
      fields: PLAIN,
      attributes: 'reply="merge"',
      replies: [{ json: { lines: lines([2, 'a']) } }, { json: { lines: lines([3, 'ab']) } }],
    });
    form.value = { lines: lines([1, '']) };
    $('input').focus();
    for (const [i, key] of [...'abc'].entries()) {
      await type(key);
      await server.received(i + 1);
      await until(() => !form.dirty);
    }
    expect([form.value.lines, codes()]).to.eql([[{ sku: 'abc', qty: '' }], ['unkept-key']]);
  });

  it('follows new rows that the server sorts and fills in', async () => {
    const sorted = lines([2, 'a'], [1, 'z']).map((row) => ({ ...row, qty: '1' }));
    const { form, $, server, reaches } = await mountAutosave({
      fields: PLAIN.replace('<p>', '<p><input type="hidden" name="id:number">'),
      attributes: 'reply="merge"',
      replies: [{ hold: true, json: { lines: sorted } }],
    });
    form.patch({ lines: [{ sku: 'z' }, { sku: 'a' }] });
    await server.received();
    edit($('[name="lines[0][qty]"]'), '9');
    await server.release();
    await reaches('saved');
    expect(form.value.lines).to.eql([sorted[0], { ...sorted[1], qty: '9' }]);
  });

  it('reads the Response that a save function returns', async () => {
    const server = await endpoint({ json: { b: 'server' } });
    const { form, a, autosave, reaches } = await mountAutosave({
      hasServer: false,
      attributes: 'reply="merge"',
    });
    autosave.save = () => fetch(server.url, { method: 'POST' });
    edit(a, 'x');
    await reaches('saved');
    expect(form.value).to.eql({ a: 'x', b: 'server' });
  });

  it('gives ids to a record that has left the screen', async () => {
    const { form, $, server, autosave } = await mountAutosave({
      fields: ORDER,
      attributes: 'reply="merge"',
      replies: [{ hold: true, json: order({ lines: lines([9, 'n']), extra: 1 }) }],
    });
    const next = await endpoint();
    form.value = order({ lines: [] });
    const sku = $('smart-repeat').add().querySelector('[name$="[sku]"]');
    edit(sku, 'n');
    await server.received();
    edit(sku, 'new');
    form.value = order({ id: 8 });
    autosave.action = next.url;
    await settled();
    await server.release();
    expect((await server.received(2))[1].body).to.eql(order({ lines: lines([9, 'new']) }));
    expect(form.value).to.eql(order({ id: 8 }));
  });

  it('lets a submit that waits for an autosave send the new id', async () => {
    const { form, $, server } = await mountAutosave({
      fields: ORDER,
      attributes: 'reply="merge"',
      replies: [{ hold: true, json: { lines: lines([9, 'n']) } }],
    });
    form.action = server.url;
    $('smart-repeat').add({ sku: 'n' });
    await server.received();
    form.requestSubmit();
    await settled();
    await server.release();
    expect((await server.received(2))[1].body.lines).to.eql(lines([9, 'n']));
  });

  it("merges a submit's reply before `submitted`, and ignores one that is no object", async () => {
    const server = await endpoint({ json: { id: 7 } }, { json: [1] });
    const { form, codes } = await mountForm(ORDER, `action="${server.url}" reply="merge"`);
    const ids = [];
    form.addEventListener('submitted', () => ids.push(form.value.id));
    for (const count of [1, 2]) {
      form.requestSubmit();
      await until(() => ids.length === count);
    }
    expect([ids, form.dirty, codes()]).to.eql([[7, 7], false, []]);
  });
});

describe('a reply that the page assigns', () => {
  const ways = {
    'in the listener': (form, reply) => (form.value = reply),
    'a moment later': (form, reply) => setTimeout(() => (form.value = reply), 10),
    'later, in another shape': (form, { a, b }) =>
      setTimeout(() => (form.value = { id: 7, a, b, more: 1 }), 100),
    "over the form's own value": (form, { b }) => (form.value = { ...form.value, b }),
  };
  for (const [how, assign] of Object.entries(ways)) {
    it(`${how} keeps newer typing, which is saved next`, async () => {
      const { form, a, server, autosave, reaches, codes } = await mountAutosave({
        replies: [{ hold: true, json: { a: 'x', b: 'server' } }],
      });
      form.value = { id: 7 };
      autosave.addEventListener('saved', (event) => assign(form, event.detail.result), {
        once: true,
      });
      a.focus();
      await type('x');
      await server.received();
      autosave.delay = 1000;
      await type('yz');
      await server.release();
      await server.received(2);
      await reaches('saved');
      expect([form.value, (await server.bodies()).at(-1), codes()]).to.eql([
        { a: 'xyz', b: 'server' },
        { a: 'xyz', b: 'server' },
        [],
      ]);
    });
  }

  async function submitted(record, listener, typed?) {
    const server = await endpoint({ hold: true, json: { id: 7, title: 'Desk' } });
    const page = await mountForm(ORDER, `action="${server.url}"`);
    const { form } = page;
    form.value = record;
    const [done, filled] = [listen(form, 'submitted'), listen(form, 'populated')];
    form.addEventListener('submitted', (event) => listener(form, event.detail.data));
    form.requestSubmit();
    await server.received();
    if (typed) edit(page.$('[name=note]'), typed);
    await server.release();
    await until(() => done.length);
    return { form, reasons: filled.map(({ reason }) => reason) };
  }

  it('empties all but the newer typing', async () => {
    const { form } = await submitted(order(), (form) => (form.value = null), 'next');
    expect([form.value, form.dirty]).to.eql([
      { id: null, title: '', note: 'next', lines: [] },
      true,
    ]);
  });

  it('stays dirty when it holds the newer typing itself', async () => {
    const assign = (form, { id }) => (form.value = { ...form.value, id });
    const { form } = await submitted(order({ id: null }), assign, 'next');
    expect([form.value, form.dirty]).to.eql([order({ note: 'next' }), true]);
  });

  it('is a clean load when nothing was typed', async () => {
    const { form, reasons } = await submitted(order(), (form, reply) => (form.value = reply));
    expect([form.value, form.dirty, reasons]).to.eql([order({ lines: [] }), false, ['load']]);
  });

  it('is loaded when it is another record', async () => {
    const { form } = await submitted(order(), (form) => (form.value = order({ id: 8 })), 'old');
    expect([form.value, form.dirty]).to.eql([order({ id: 8 }), false]);
  });
});
