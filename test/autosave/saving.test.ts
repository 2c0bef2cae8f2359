import { expect } from '@open-wc/testing';
import { asksBeforeLeaving, mountAutosave, setOnline } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { edit, press, type } from '../support/input.js';
import { expectAccessible, listen, openFrame, settled, sleep, until } from '../support/page.js';

const QUIET = 200;
const SLOW = 'delay="60000"';

describe('<smart-autosave>', () => {
  afterEach(() => setOnline(true));

  it('saves the last keys of a burst, and says so', async () => {
    const { form, autosave, a, server, reaches } = await mountAutosave();
    a.focus();
    await type('burst');
    await reaches('saved');
    await settled();
    expect([(await server.bodies()).at(-1), form.dirty]).to.eql([{ a: 'burst', b: '' }, false]);
    expect(autosave.shadowRoot.querySelector('[role=status]').textContent.trim()).to.equal('Saved');
    await expectAccessible(autosave);
  });

  it('saves someone who never pauses', async () => {
    const { a, server } = await mountAutosave({ attributes: 'delay="1000"' });
    await until(async () => (await edit(a, `${a.value}x`), (await server.log()).length));
    expect((await server.bodies())[0].a).to.match(/^xx+$/);
  });

  it('follows a request with the edit made during it, even back to the earlier value', async () => {
    const { autosave, a, server, reaches } = await mountAutosave({
      replies: [{ hold: true, json: { a: 'from the server' } }, { hold: true }],
    });
    await edit(a, 'x');
    await server.received();
    await edit(a, '');
    await sleep(QUIET);
    await server.release();
    await server.received(2);
    expect(autosave.status).to.equal('saving');
    await server.release();
    await reaches('saved');
    expect((await server.log()).map(({ body, overlapping }) => [body.a, overlapping])).to.eql([
      ['x', false],
      ['', false],
    ]);
    expect(a.value).to.equal('');
  });

  it('saves nothing for the markup, a load, or a field that gets its part late', async () => {
    const { form, autosave, server } = await mountAutosave();
    form.value = { a: '1', c: '2' };
    await settled();
    form.insertAdjacentHTML('afterbegin', '<input name="c">');
    await sleep(QUIET);
    await autosave.flush();
    expect([await server.log(), autosave.status, asksBeforeLeaving()]).to.eql([[], 'idle', false]);
  });

  it('saves a patch and a reset', async () => {
    const { form, server } = await mountAutosave();
    form.patch({ a: '1' });
    await server.received();
    await until(() => !form.dirty);
    form.reset();
    expect((await server.received(2)).map(({ body }) => body.a)).to.eql(['1', '']);
  });

  for (const order of ['address first', 'value first']) {
    it(`sends unsaved edits to their own record when the next is loaded, ${order}`, async () => {
      const { form, autosave, a, server } = await mountAutosave({ attributes: SLOW });
      const next = await endpoint();
      edit(a, 'last key');
      const steps = [() => (autosave.action = next.url), () => (form.value = { a: 'next' })];
      for (const step of order === 'value first' ? steps.reverse() : steps) step();
      await server.received();
      await autosave.flush();
      expect([await server.bodies(), await next.log(), form.value.a, form.dirty]).to.eql([
        [{ a: 'last key', b: '' }],
        [],
        'next',
        false,
      ]);
    });
  }

  it('never sends them to an address that the next record shares, and says so', async () => {
    const { form, a, server, codes } = await mountAutosave({ attributes: SLOW });
    await edit(a, 'old');
    form.value = { a: 'next' };
    await sleep(QUIET);
    expect([await server.log(), codes()]).to.eql([[], ['unsaved-edits']]);
  });

  it('still saves an edit that a new value carries along', async () => {
    const { form, autosave, a, server } = await mountAutosave({ attributes: SLOW });
    await edit(a, 'typed');
    form.value = { ...form.value, b: 'derived' };
    await autosave.flush();
    expect(await server.bodies()).to.eql([{ a: 'typed', b: 'derived' }]);
  });

  it('moves to the address that a saved listener gives a new record', async () => {
    const { autosave, a, server } = await mountAutosave({ replies: [{ hold: true }] });
    const created = await endpoint();
    autosave.addEventListener('saved', () => (autosave.action = created.url));
    await edit(a, '1');
    await server.received();
    await edit(a, '12');
    await server.release();
    expect([(await created.received())[0].body.a, (await server.log()).length]).to.eql(['12', 1]);
  });

  const passing = {
    'a broken connection': { drop: true },
    'a time-out': { hold: true },
    'a 503': { status: 503 },
    'a 429': { status: 429, headers: { 'retry-after': '2' } },
  };
  for (const [what, reply] of Object.entries(passing)) {
    it(`retries after ${what}`, async () => {
      const { form, a, server, errors, reaches } = await mountAutosave({ replies: [reply] });
      form.timeout = 500;
      await edit(a, 'x');
      await reaches('error');
      await reaches('saved');
      await server.release();
      const [first, second] = await server.log();
      expect([second.body.a, errors.map(({ detail }) => detail.retrying)]).to.eql(['x', [true]]);
      if (reply.headers) expect(second.at - first.at).to.be.at.least(2000);
    });
  }

  for (const [what, reply] of [
    ['a 422', { status: 422 }],
    ['a redirect', { status: 302, headers: { location: '/' } }],
  ]) {
    it(`stops after ${what}, and the next edit brings what failed along`, async () => {
      const { autosave, a, b, server, errors, reaches } = await mountAutosave({
        attributes: 'scope="modified"',
        replies: [reply],
      });
      await edit(a, 'x');
      await reaches('error');
      await sleep(1200);
      expect([
        (await server.log()).length,
        autosave.status,
        errors[0].detail.retrying,
        asksBeforeLeaving(),
      ]).to.eql([1, 'error', false, true]);
      await edit(b, 'y');
      await reaches('saved');
      await edit(b, 'z');
      expect((await server.received(3)).map(({ body }) => body)).to.eql([
        { a: 'x' },
        { a: 'x', b: 'y' },
        { b: 'z' },
      ]);
    });
  }

  it('waits while offline, and asks before leaving', async () => {
    const { a, server, reaches } = await mountAutosave();
    setOnline(false);
    await edit(a, 'x');
    await sleep(QUIET);
    await reaches('offline');
    expect([await server.log(), asksBeforeLeaving()]).to.eql([[], true]);
    setOnline(true);
    await reaches('saved');
    expect(await server.bodies()).to.eql([{ a: 'x', b: '' }]);
  });

  it('asks before leaving when the value is past the keepalive limit, and still saves it', async () => {
    const { autosave, a, server } = await mountAutosave({ attributes: SLOW });
    await edit(a, 'small');
    expect(asksBeforeLeaving()).to.equal(false);
    await edit(a, 'é'.repeat(40_000));
    expect(asksBeforeLeaving()).to.equal(true);
    await autosave.flush();
    expect((await server.bodies())[0].a).to.have.length(40_000);
  });

  const exits = {
    'the element is removed': ({ autosave }) => autosave.remove(),
    'the form is removed': ({ form }) => form.remove(),
    'the page is hidden': () => {
      Object.defineProperty(document, 'hidden', { value: true, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      delete document.hidden;
    },
  };
  for (const [when, exit] of Object.entries(exits)) {
    it(`flushes the very last key when ${when}`, async () => {
      const page = await mountAutosave({ attributes: SLOW });
      edit(page.a, 'x');
      exit(page);
      expect((await page.server.received())[0].body.a).to.equal('x');
    });
  }

  it('flushes when the page really closes', async () => {
    const server = await endpoint();
    const pages = await endpoint({
      text: `<script type="module" src="/src/index.ts"></script><smart-form><input name="a"><smart-autosave action="${server.url}" ${SLOW}></smart-autosave></smart-form>`,
    });
    const { frame, load, $ } = await openFrame(pages.url);
    await edit($('input'), 'x');
    await load(() => frame.contentWindow.location.replace(`${pages.url}/away`));
    expect((await server.received())[0].body).to.eql({ a: 'x' });
  });

  it('takes turns with a manual submit', async () => {
    const { form, a, server, reaches } = await mountAutosave({
      replies: [{ hold: true }, { hold: true }],
    });
    form.action = `${server.url}/submit`;
    await edit(a, '1');
    await server.received();
    await edit(a, '2');
    form.requestSubmit();
    await sleep(QUIET);
    await server.release();
    await server.received(2);
    await edit(a, '3');
    await sleep(QUIET);
    await server.release();
    await reaches('saved');
    expect(
      (await server.log()).map(({ path, body, overlapping }) => [
        path.endsWith('submit'),
        body.a,
        overlapping,
      ]),
    ).to.eql([
      [false, '1', false],
      [true, '2', false],
      [false, '3', false],
    ]);
  });

  it('erases no field that the page disables for a while', async () => {
    const { form, $, a, b, server, reaches } = await mountAutosave({
      fields: '<fieldset><input name="a"></fieldset><input name="b">',
    });
    $('fieldset').disabled = true;
    form.value = { a: '1' };
    await settled();
    $('fieldset').disabled = false;
    await sleep(QUIET);
    expect([await server.log(), form.dirty]).to.eql([[], false]);
    await edit(a, 'typed');
    $('fieldset').disabled = true;
    await reaches('saved');
    await edit(b, 'more');
    expect((await server.received(2)).map(({ body }) => body)).to.eql([
      { a: 'typed', b: '' },
      { a: 'typed', b: 'more' },
    ]);
  });

  it('takes no next record for the same one because it has the same edit', async () => {
    const { form, autosave, a, server } = await mountAutosave({ attributes: SLOW });
    const next = await endpoint();
    await edit(a, 'same');
    form.value = { a: 'same', b: 'next' };
    autosave.action = next.url;
    expect((await server.received())[0].body).to.eql({ a: 'same', b: '' });
  });

  it('lets no old retry overwrite a record that is back on screen, and keeps its edits', async () => {
    const { form, autosave, a, b, server, errors, reaches } = await mountAutosave({
      replies: [{ status: 503 }],
    });
    const other = await endpoint();
    const open = (url, value) => (
      Object.assign(autosave, { action: url }),
      (form.value = value),
      settled()
    );
    edit(a, 'first');
    await open(other.url, { a: 'other' });
    await until(() => errors.length);
    await open(server.url, {});
    await edit(b, 'second');
    await reaches('saved');
    await sleep(1200);
    expect([(await server.bodies()).at(-1), form.value]).to.eql(
      Array(2).fill({ a: 'first', b: 'second' }),
    );
  });
});

describe('the pipeline', () => {
  it('saves only committed edits with the trigger change and the scope changed', async () => {
    const { autosave, a, server } = await mountAutosave({
      attributes: 'trigger="change" scope="changed" condition="changed"',
    });
    const [modified, changed] = [listen(autosave, 'modified'), listen(autosave, 'changed')];
    a.focus();
    await type('xy');
    await sleep(QUIET);
    expect(await server.log()).to.eql([]);
    await press('Tab');
    await type('z');
    await server.received();
    await until(() => autosave.status === 'pending');
    expect([await server.bodies(), modified.length > 1, changed.length]).to.eql([
      [{ a: 'xy' }],
      true,
      1,
    ]);
  });

  it('names an emptied list in a partial, urlencoded save', async () => {
    const { a, server } = await mountAutosave({
      attributes: 'scope="modified" data="urlencoded"',
      fields: '<select name="a" multiple><option selected>x</option></select>',
    });
    await edit(a, '');
    expect((await server.received())[0].entries).to.eql([['a[]', '']]);
  });

  it('saves a commit that comes after the pause', async () => {
    const { a, server } = await mountAutosave({ attributes: 'scope="changed"' });
    a.focus();
    await type('x');
    await sleep(QUIET);
    await press('Tab');
    expect((await server.received())[0].body).to.eql({ a: 'x' });
  });

  it('still saves typing that the page marks as pristine', async () => {
    const { form, a, server } = await mountAutosave({ attributes: 'delay="300"' });
    await edit(a, 'x');
    form.markPristine();
    expect((await server.received())[0].body.a).to.equal('x');
  });

  it('saves on an interval, only when modified', async () => {
    const { a, server, reaches } = await mountAutosave({
      attributes: 'trigger="interval" interval="50" method="put"',
    });
    await edit(a, 'x');
    await reaches('saved');
    await sleep(QUIET);
    expect((await server.log()).map(({ method }) => method)).to.eql(['PUT']);
  });

  it('spaces saves by the condition interval, and loses none', async () => {
    const { a, server, reaches } = await mountAutosave({
      attributes: 'condition="modified interval" interval="900"',
    });
    await edit(a, '1');
    await reaches('saved');
    await edit(a, '2');
    const [first, second] = await server.received(2);
    expect([second.body.a, second.at - first.at > 600]).to.eql(['2', true]);
  });

  it('waits for the condition valid', async () => {
    const { autosave, a, b, server } = await mountAutosave({
      attributes: 'condition="modified valid" data="urlencoded"',
      fields: '<input name="a"><input name="b" required>',
    });
    await edit(a, 'x');
    await sleep(QUIET);
    expect([await server.log(), autosave.status]).to.eql([[], 'pending']);
    await edit(b, 'y');
    expect((await server.received())[0].text).to.equal('a=x&b=y');
  });

  it('takes functions and lists at each step, and a canceled save', async () => {
    const { autosave, a, reaches } = await mountAutosave({ hasServer: false });
    const stored = [];
    let request;
    Object.assign(autosave, {
      trigger: (save) => void (request = save),
      scope: ['modified', (value) => ({ ...value, id: 7 })],
      data: ['entries', (entries) => entries.join(';')],
      condition: ['modified', async (data) => !data.includes('no')],
      save: async (data) => stored.push(data),
    });
    for (const text of ['no', 'canceled', 'yes']) {
      await edit(a, text);
      if (text === 'canceled')
        autosave.addEventListener('save', (event) => event.preventDefault(), { once: true });
      request();
      await settled();
    }
    await reaches('saved');
    expect(stored).to.eql(['a,yes;id,7']);
  });

  it('reports an unknown built-in, and uses the default', async () => {
    const { a, server, codes } = await mountAutosave({ attributes: 'trigger="typo"' });
    await edit(a, 'x');
    await server.received();
    expect(codes()).to.eql(['bad-option']);
  });
});
