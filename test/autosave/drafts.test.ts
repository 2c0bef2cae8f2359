import { expect } from '@open-wc/testing';
import { asksBeforeLeaving, mountAutosave } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit } from '../support/input.js';
import { expectAccessible, openFrame, settled, sleep, until } from '../support/page.js';

const stored = () => Object.values(localStorage).map((text) => JSON.parse(text).value);
const local = (options = {}) =>
  mountAutosave({
    hasServer: false,
    ...options,
    attributes: `${options.attributes ?? ''} draft="d"`,
  });
const buttons = ({ autosave }) => [...autosave.shadowRoot.querySelectorAll('button')];

async function leaveDraft(text = 'typed') {
  const { root, a, reaches } = await local();
  await edit(a, text);
  await reaches('saved');
  root.remove();
  await settled();
}

describe('drafts', () => {
  // The last test's element stores its draft a moment after it is removed.
  beforeEach(() => settled().then(() => localStorage.clear()));

  for (const version of [1, 2])
    it(`of version ${version} open whole`, async () => {
      Object.assign(
        localStorage,
        await (await fetch(`/test/autosave/draft-v${version}.json`)).json(),
      );
      const { form } = await local({
        attributes: 'draft="order 7" restore="auto"',
        fields: `<input name="a"><smart-number name="total"></smart-number><p contenteditable data-name="note"></p>
        <smart-repeat name="lines"><template><p><input name="sku"><input type="checkbox" name="gift"></p></template></smart-repeat>
        <smart-form name="to"><input name="city"></smart-form>`,
      });
      expect([form.value, form.dirty]).to.eql([
        {
          a: 'Zoë',
          total: '900719925474099.37',
          note: 'one\ntwo',
          lines: [
            { sku: 'A', gift: true },
            { sku: 'B', gift: false },
          ],
          to: { city: 'X' },
        },
        true,
      ]);
    });

  it('are offered after a reload, and restored by the button', async () => {
    const text =
      '<script type="module" src="/src/index.ts"></script><smart-form><input name="a"><smart-autosave draft="d"></smart-autosave></smart-form>';
    const { frame, load, $ } = await openFrame((await endpoint({ text }, { text })).url);
    edit($('input'), 'last key');
    await load(() => frame.contentWindow.location.reload());
    const restore = () => $('smart-autosave').shadowRoot.querySelector('button');
    await until(restore);
    expect($('input').value).to.equal('');
    restore().click();
    expect([$('input').value, stored()]).to.eql(['last key', [{ a: 'last key' }]]);
  });

  it('outlive typing while they are on offer, and go by Discard', async () => {
    await leaveDraft();
    const page = await local();
    await expectAccessible(page.autosave);
    await edit(page.a, 'new');
    await page.reaches('saved');
    expect(
      stored()
        .map(({ a }) => a)
        .sort(),
    ).to.eql(['new', 'typed']);
    await click(buttons(page)[1]);
    expect([stored(), buttons(page)]).to.eql([[{ a: 'new', b: '' }], []]);
    page.autosave.discardDraft();
    dispatchEvent(new Event('pagehide'));
    expect(stored()).to.eql([]);
  });

  it('offer back what a restore replaced', async () => {
    await leaveDraft();
    const { autosave, a } = await local();
    await edit(a, 'since');
    const values = [1, 2].map(() => (autosave.restoreDraft(), a.value));
    expect(values).to.eql(['typed', 'since']);
  });

  it('are not restored into a record that was loaded in the same tick', async () => {
    await leaveDraft();
    const { form, autosave, a } = await local();
    form.value = { a: 'next' };
    autosave.draft = 'e';
    autosave.restoreDraft();
    expect(a.value).to.equal('next');
  });

  it('that the server turned out to have go with the next save', async () => {
    await leaveDraft();
    const { a, reaches } = await local({
      hasServer: true,
      fields: '<input name="a" value="typed"><input name="b">',
    });
    await edit(a, 'newer');
    await reaches('saved');
    await sleep(250);
    expect(stored()).to.eql([]);
  });

  it('stay on offer when a late reply is for a record that was loaded again', async () => {
    const { form, autosave, a, server } = await local({
      hasServer: true,
      replies: [{ hold: true }],
    });
    const open = (action, draft, value) => (
      Object.assign(autosave, { action, draft }),
      (form.value = value),
      settled()
    );
    await edit(a, 'slow');
    await server.received();
    await open(`${server.url}/other`, 'e', { a: 'other' });
    await open(server.url, 'd', { a: 'stale' });
    await server.release();
    await sleep(250);
    expect([stored(), buttons({ autosave }).length]).to.eql([[{ a: 'slow', b: '' }], 2]);
  });

  it("keep a disabled field's text and each row's unknown keys, but no unknown password", async () => {
    const fields =
      '<input name="a"><smart-repeat name="l"><template><p><input name="q"></p></template></smart-repeat>';
    const { form, autosave, $, a, reaches } = await local({ fields });
    const record = { password: 'secret', l: [{ id: 1, q: 'x' }] };
    form.options = { keepUnknown: true };
    form.value = record;
    await edit(a, 'typed');
    a.disabled = true;
    $('smart-repeat').add({ q: 'new' });
    $('smart-repeat').move(1, 0);
    await settled();
    await reaches('saved');
    const draft = { a: 'typed', l: [{ q: 'new' }, { id: 1, q: 'x' }] };
    expect(stored()).to.eql([draft]);
    for (const key of ['e', 'd']) {
      autosave.draft = key;
      form.value = record;
      await settled();
    }
    autosave.restoreDraft();
    expect(form.value.l).to.eql(draft.l);
  });

  it('survive a failed save, and are cleared by a confirmed one', async () => {
    const { a, reaches } = await local({ hasServer: true, replies: [{ status: 403 }] });
    await edit(a, 'x');
    await reaches('error');
    expect([asksBeforeLeaving(), stored()]).to.eql([false, [{ a: 'x', b: '' }]]);
    await edit(a, 'y');
    await reaches('saved');
    await sleep(250);
    expect(stored()).to.eql([]);
  });

  it('survive a failed submit, and are cleared by a confirmed one', async () => {
    const { form, a, server, reaches } = await local({ replies: [{ status: 500 }] });
    form.action = server.url;
    await edit(a, 'x');
    await reaches('saved');
    for (const [outcome, left] of [
      ['submit-error', 1],
      ['submitted', 0],
    ]) {
      form.requestSubmit();
      await new Promise((resolve) => form.addEventListener(outcome, resolve));
      await sleep(250);
      expect(stored()).to.have.length(left);
    }
  });

  it('are sent to the server once restored', async () => {
    await leaveDraft();
    const { server } = await local({ hasServer: true, attributes: 'restore="auto"' });
    expect((await server.received())[0].body.a).to.equal('typed');
    await until(() => !stored().length);
  });

  it('hold no secrets, and restoring leaves those alone', async () => {
    const secrets = [
      'type="password" name="p"',
      'name="shown" type="password"',
      'name="c" autocomplete="billing cc-number"',
      'name="o" autocomplete="one-time-code"',
      'name="cvv"',
      'name="x" data-no-draft',
      'type="hidden" name="authenticity_token"',
    ];
    const fields = (value) => {
      const inputs = secrets.map((attributes) => `<input ${attributes} value="${value}">`).join('');
      return `<input name="a"><input type="file" name="f">${inputs}<smart-form name="n">${inputs}<input name="b"></smart-form>`;
    };
    const first = await local({ fields: fields('secret') });
    for (const input of first.$$('[name=shown]')) input.type = 'text';
    await edit(first.a, 'x');
    await edit(first.b, 'y');
    await first.reaches('saved');
    expect([stored(), asksBeforeLeaving()]).to.eql([[{ a: 'x', n: { b: 'y' } }], false]);
    await edit(first.$('[name=p]'), 'changed');
    expect(asksBeforeLeaving()).to.equal(true);
    first.root.remove();
    await settled();
    const { a, b, $$ } = await local({ fields: fields('fresh'), attributes: 'restore="auto"' });
    expect([a.value, b.value, $$('input').filter(({ value }) => value === 'fresh').length]).to.eql([
      'x',
      'y',
      14,
    ]);
  });

  it('are restored again over a record that loads later', async () => {
    await leaveDraft();
    const { form } = await local({ attributes: 'restore="auto"' });
    form.value = { a: 'from the server' };
    await settled();
    expect([form.value.a, stored().length]).to.eql(['typed', 1]);
  });

  it('never reach the next record, and wait for their own', async () => {
    const { form, autosave, a } = await local({ attributes: 'restore="auto"' });
    const open = async (key, record) => {
      form.value = record;
      autosave.draft = key;
      await settled();
      return form.value.a;
    };
    await edit(a, 'typed');
    expect([
      await open('d', { a: 'same key' }),
      await open('e', { a: 'other key' }),
      await open('d', { a: 'first' }),
    ]).to.eql(['same key', 'other key', 'typed']);
  });

  it('of two tabs are both kept, and the clash is reported', async () => {
    const text =
      '<script type="module" src="/src/index.ts"></script><smart-form><input name="a"><smart-autosave draft="d"></smart-autosave></smart-form>';
    const { $ } = await openFrame((await endpoint({ text })).url);
    const { a, codes } = await local({ fields: '<input name="a">' });
    await edit(a, 'here');
    await edit($('input'), 'there');
    await until(() => codes().includes('draft-conflict') && stored().length === 2);
    $('smart-autosave').discardDraft();
    await sleep(400);
    expect(stored()).to.eql([{ a: 'here' }]);
  });

  for (const [code, text] of [
    ['draft-version', '{"version":99,"value":{"a":"x"}}'],
    ['draft-corrupt', '{"version":1,"val'],
  ]) {
    it(`that give ${code} are left untouched, and the form works on`, async () => {
      localStorage.setItem('smart-form:draft:d:old', text);
      const { autosave, a, codes, reaches } = await local({ attributes: 'restore="auto"' });
      expect([a.value, codes()]).to.eql(['', [code]]);
      await edit(a, 'new');
      await reaches('saved');
      autosave.discardDraft();
      expect(Object.values(localStorage)).to.eql([text]);
    });
  }

  it('report full storage, and the page then asks before leaving', async () => {
    for (let size = 2 ** 22, i = 0; size >= 1;) {
      try {
        localStorage.setItem(`${i++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
    }
    const { a, codes, reaches } = await local();
    await edit(a, 'x');
    await reaches('error');
    expect([codes(), asksBeforeLeaving()]).to.eql([['draft-storage'], true]);
  });

  it('report blocked storage, and the server is still saved to', async () => {
    const original = Object.getOwnPropertyDescriptor(window, 'localStorage');
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('Denied', 'SecurityError');
      },
    });
    try {
      const { a, codes, reaches } = await local({ hasServer: true });
      await edit(a, 'x');
      await reaches('saved');
      expect(codes()).to.eql(['draft-storage']);
    } finally {
      Object.defineProperty(window, 'localStorage', original);
    }
  });
});
