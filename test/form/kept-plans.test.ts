import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { edit } from '../support/input.js';
import { mountForm, openFrame, settled, until } from '../support/page.js';

const many = Array.from({ length: 400 }, (_, i) => `<input name="f${i}">`).join('');

describe('a plan that is kept', () => {
  it("follows an adapter's selector and key, which no observer sees", async () => {
    const { form, $ } = await mountForm('<input name="a" value="x"><p>text</p>');
    let key = 'first';
    form.options = {
      adapters: [{ selector: '.on', key: () => key, read: (el) => el.textContent }],
    };
    expect(form.value).to.eql({ a: 'x' });
    $('p').className = 'on';
    expect(form.value).to.eql({ a: 'x', first: 'text' });
    key = 'second';
    expect(form.value).to.eql({ a: 'x', second: 'text' });
    $('p').className = '';
    expect(form.value).to.eql({ a: 'x' });
  });

  it('follows a filter that depends on outside state', async () => {
    const { form } = await mountForm('<input name="a"><input name="b">');
    let hidden = 'a';
    form.options = { filters: { shown: (_, [key]) => key !== hidden } };
    expect(form.value).to.eql({ b: '' });
    hidden = 'b';
    expect(form.value).to.eql({ a: '' });
  });

  it('follows a field that is renamed or retyped inside a row', async () => {
    const { form, $, $$ } = await mountForm(
      '<smart-repeat name="r"><template><p><input name="a"><smart-number name="n"></smart-number></p></template></smart-repeat>',
    );
    form.value = {
      r: [
        { a: '1', n: 1 },
        { a: '2', n: 2 },
      ],
    };
    $$('input')[1].type = 'number';
    $$('smart-number')[1].name = 'm';
    $$('smart-number')[0].disabled = true;
    $('smart-repeat').move(0, 1);
    expect(form.value).to.eql({ r: [{ a: 2, m: 2 }, { a: '1' }] });
  });

  it('follows data-required on a number', async () => {
    const { form, $ } = await mountForm('<smart-number name="n"></smart-number>');
    expect(form.checkValidity()).to.equal(true);
    $('smart-number').toggleAttribute('data-required');
    expect(form.checkValidity()).to.equal(false);
  });

  it("gives each listener and reader a value of its own, with a script's silent change", async () => {
    const { form, $$, events } = await mountForm('<input name="a"><input name="to.city">');
    const [a, city] = $$('input');
    edit(a, '1');
    await settled();
    events[0].detail.to.city = form.value.to.city = 'spoilt';
    edit(a, '2');
    await settled();
    expect([events[1].detail, form.changes]).to.eql([{ a: '2', to: { city: '' } }, { a: '2' }]);
    city.value = 'Bonn';
    edit(a, '3');
    await settled();
    form.changes.to.city = 'spoilt';
    expect([events[2].detail.to, form.changes.to]).to.eql([{ city: 'Bonn' }, { city: 'Bonn' }]);
  });

  it('drops from the draft a field that has become a secret', async () => {
    const { a, b, reaches, autosave } = await mountAutosave({
      hasServer: false,
      attributes: 'draft="kept"',
    });
    edit(b, 'secret');
    await reaches('saved');
    b.setAttribute('data-no-draft', '');
    edit(a, 'x');
    await autosave.flush();
    const key = Object.keys(localStorage).find((id) => id.includes(':kept:'));
    expect(JSON.parse(localStorage[key]).value).to.eql({ a: 'x' });
    autosave.discardDraft();
  });
});

describe('a large form, whose copies wait for a pause', () => {
  it('sends the last key of a record that is replaced', async () => {
    const { form, $, server, autosave } = await mountAutosave({
      fields: many,
      attributes: 'data="form"',
    });
    const next = await endpoint();
    edit($('input'), 'last key');
    form.value = { f0: 'next' };
    autosave.action = next.url;
    expect((await server.received())[0].body.f0).to.equal('last key');
  });

  it('gets its last key back after a trip through history', async () => {
    const text = `<script type="module" src="/src/index.ts"></script><script>addEventListener('unload', () => {})</script>
      <form><smart-form name="doc">${many}<p contenteditable data-name="note"></p></smart-form></form>`;
    // Firefox restores no field of a page that is `no-store`.
    const reply = { text, headers: { 'cache-control': 'no-cache' } };
    const [page, away] = [await endpoint(reply, reply), await endpoint({ text: 'away' })];
    const { frame, load, $ } = await openFrame(page.url);
    await settled();
    const heard = new Promise((resolve) => $('smart-form').addEventListener('serialized', resolve));
    $('p').textContent = 'last key';
    $('p').dispatchEvent(new Event('input', { bubbles: true }));
    await heard;
    await load(() => frame.contentWindow.location.assign(away.url));
    await load(() => frame.contentWindow.history.back());
    await until(() => $('p').textContent === 'last key');
  });
});
