import '@hotwired/turbo';
import { expect } from '@open-wc/testing';
import { endpoint } from '../../test/support/endpoint.js';
import { press, type } from '../../test/support/input.js';
import { listen, openFrame, settled, sleep, until } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { numberField, textField } from '../support/subjects.js';

const HEAD = `<!doctype html><meta name="turbo-refresh-method" content="morph">
  <script type="module" src="/compat/node_modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
  <script type="module" src="/src/index.ts"></script>`;

const serve = (url, body) => fetch(url, { method: 'PUT', body: `${HEAD}<body>${body}` });

/** Opens a page that Turbo drives, in a frame. */
async function open(body) {
  const url = `/pages/${Math.random().toString(36).slice(2)}`;
  await serve(url, body);
  const { frame, $ } = await openFrame(url);
  const view = frame.contentWindow;
  const problems = listen(view, 'problem');
  const navigate = async (start) => {
    const loads = listen(view, 'turbo:load');
    await start();
    await until(() => loads.length);
    await settled();
  };
  await $('smart-form')?.updateComplete;
  return {
    $,
    url,
    view,
    problems,
    navigate,
    async typeInto(selector, text) {
      view.focus();
      $(selector).focus();
      await press('End');
      await type(text);
    },
    async leaveAndReturn() {
      await serve('/pages/elsewhere', '<h1>Elsewhere</h1>');
      await navigate(() => view.Turbo.visit('/pages/elsewhere'));
      await navigate(() => view.history.back());
    },
    async refresh(newBody = body) {
      await serve(url, newBody);
      const morphs = listen(view, 'turbo:morph');
      await navigate(() => view.Turbo.visit(url, { action: 'replace' }));
      expect(morphs.length, 'morphs').to.equal(1);
    },
  };
}

/** An object from the frame, as one of this page's. */
const plain = (value) => JSON.parse(JSON.stringify(value));

const OWN = `<smart-number name="n" value="1"></smart-number>
  <smart-choice name="c"><option>a</option><option>b</option></smart-choice>`;
const ROWS =
  '<smart-repeat name="rows"><template><p><input name="sku"></p></template></smart-repeat>';
const radios = `<input type="radio" name="r" value="1" checked><input type="radio" name="r" value="2">`;

function back() {
  it('keeps our controls in a plain form', async () => {
    const page = await open(`<form>${OWN}</form>`);
    await page.typeInto('smart-number', '2');
    page.$('smart-choice').value = 'typed';
    await page.leaveAndReturn();
    expect([...new page.view.FormData(page.$('form'))].map(String)).to.eql(['n,12', 'c,typed']);
    page.$('form').reset();
    expect(page.$('smart-number').value).to.equal('1');
  });

  it('keeps the value, its rows, and what is unsaved', async () => {
    const page = await open(`<smart-form><input name="t">${OWN}${ROWS}${radios}</smart-form>`);
    const record = { t: 'x', n: 5, c: 'b', rows: [{ sku: 'A' }, { sku: 'B' }], r: '2' };
    page.$('smart-form').value = record;
    await page.typeInto('smart-number', '0');
    for (let visit = 0; visit < 2; visit++) {
      await page.leaveAndReturn();
      const { value, changes } = page.$('smart-form');
      expect(plain([value, changes])).to.eql([{ ...record, n: 50 }, { n: 50 }]);
    }
    expect(page.problems).to.eql([]);
  });

  it('leaves a clean form clean, and saves nothing', async () => {
    const server = await endpoint();
    const page = await open(
      `<smart-form>${OWN}<smart-autosave action="${server.url}" delay="30"></smart-autosave></smart-form>`,
    );
    page.$('smart-form').value = { n: 5, c: 'b' };
    await page.leaveAndReturn();
    await sleep(150);
    const { value, dirty } = page.$('smart-form');
    expect(plain([value, dirty, await server.bodies()])).to.eql([{ n: 5, c: 'b' }, false, []]);
  });
}

function morph() {
  it('keeps a loaded record and its edits, and saves no blank', async () => {
    const server = await endpoint();
    const page = await open(`<smart-form><input name="t">${OWN}${ROWS}${radios}
      <smart-autosave action="${server.url}" delay="30"></smart-autosave></smart-form>`);
    const form = page.$('smart-form');
    const record = { t: 'x', n: 5, c: 'b', rows: [{ sku: 'A' }, { sku: 'B' }], r: '2' };
    form.value = record;
    const events = listen(form, 'serialized');
    await page.refresh();
    await sleep(150);
    expect(plain([form.value, form.dirty, events, await server.bodies()])).to.eql([
      record,
      false,
      [],
      [],
    ]);
    await page.typeInto('[name=t]', 'y');
    await page.refresh();
    await type('z');
    await until(async () => (await server.bodies()).at(-1)?.t === 'xyz');
    expect((await server.bodies()).at(-1)).to.eql({ ...record, t: 'xyz' });
  });

  it("takes the server's values where nobody typed", async () => {
    const body = (
      text,
      n,
    ) => `<smart-form><input name="a" value="${text}"><input name="b" value="${text}">
      <smart-number name="n" value="${n}"></smart-number><smart-number name="m" value="${n}"></smart-number></smart-form>`;
    const page = await open(body('old', 1));
    const form = page.$('smart-form');
    await page.typeInto('[name=m]', '0');
    await page.typeInto('[name=a]', '!');
    const conflicts = listen(form, 'conflict');
    await page.refresh(`<p>Someone saved.</p>${body('new', 2)}`);
    expect(plain([form.value, form.changes, conflicts.length])).to.eql([
      { a: 'old!', b: 'new', n: 2, m: 10 },
      { a: 'old!', m: 10 },
      2,
    ]);
  });

  it('takes a new value attribute', async () => {
    const body = (text) =>
      `<smart-form value='{"a":"${text}","b":"${text}"}'><input name="a"><input name="b"></smart-form>`;
    const page = await open(body('1'));
    const form = page.$('smart-form');
    await page.refresh(body('2'));
    expect(plain([form.value, form.dirty])).to.eql([{ a: '2', b: '2' }, false]);
    await page.typeInto('[name=a]', '!');
    await page.refresh(body('3'));
    expect(plain([form.value, form.changes])).to.eql([{ a: '2!', b: '3' }, { a: '2!' }]);
  });

  it('leaves buttons, conditions and messages working', async () => {
    const server = await endpoint();
    const page =
      await open(`<smart-form action="${server.url}">${radios}<input name="t" required><p data-error-for="t"></p>
      <smart-when name="r" is="2"><input name="more" value="m"></smart-when><button>Send</button></smart-form>`);
    page.$('button').click();
    await page.refresh();
    const shown = [
      page.$('[name=t]').ariaInvalid,
      !!page.$('p').textContent,
      page.$('[name=more]').checkVisibility(),
    ];
    expect(shown).to.eql(['true', true, false]);
    await page.typeInto('[name=t]', 'x');
    page.$('button').click();
    await server.received();
    expect(await server.bodies()).to.eql([{ r: '1', t: 'x' }]);
  });

  it('leaves an editor mounted, with what was typed unsaved', async () => {
    const page = await open(`<script src="/compat/node_modules/quill/dist/quill.js"></script>
      <smart-form><div data-name="e"><p>one</p></div></smart-form>`);
    const form = page.$('smart-form');
    new page.view.Quill(page.$('[data-name]'));
    await sleep(150);
    await page.typeInto('.ql-editor', 'x');
    await page.refresh();
    expect(plain([page.$('.ql-editor').textContent, form.changes])).to.eql([
      'onex',
      { e: '<p>onex</p>' },
    ]);
  });

  it('empties a form that Turbo has submitted', async () => {
    const page = await open(
      '<smart-form><form method="post"><input name="comment"></form></smart-form>',
    );
    const form = page.$('smart-form');
    await page.typeInto('input', 'Hi');
    await page.navigate(() => press('Enter'));
    expect(plain([form.isConnected, form.value, form.dirty])).to.eql([
      true,
      { comment: '' },
      false,
    ]);
  });
}

function submit() {
  for (const attributes of ['', 'action="/pages/elsewhere" method="post"']) {
    it(`of a wrapped <form ${attributes}> is ours to send`, async () => {
      const server = await endpoint();
      const page = await open(
        `<smart-form action="${server.url}"><form ${attributes}><input name="a"><button>Send</button></form></smart-form>`,
      );
      const taken = listen(page.view, 'turbo:submit-start');
      await page.typeInto('input', 'x');
      await press('Enter');
      await server.received();
      expect([await server.bodies(), taken, page.$('form').dataset.turbo]).to.eql([
        [{ a: 'x' }],
        [],
        undefined,
      ]);
    });
  }
}

contract(
  'Turbo',
  {
    input: textField((a) => `<input name="f" value="one" ${a}>`),
    number: numberField((a) => `<smart-number name="f" value="1" ${a}></smart-number>`),
  },
  () => {
    describe('on a page that it drives', () => {
      describe('Back', back);
      describe('a morph', morph);
      describe('a submit', submit);
    });
  },
);
