import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { click, edit, press, type } from '../support/input.js';
import { lines, ORDER, order } from '../support/order.js';
import { mountForm, settled, sleep, until } from '../support/page.js';

const FIELDS = '<input name="a"><input name="b"><button type="button">Do</button>';
const upper = (state) => ({ ...state, a: state.a.toUpperCase() });

/** Binds the form to a store that answers at once, or after `delay`. */
function bind(form, initial, { change = (state) => state, delay = undefined } = {}) {
  const store = { state: initial, history: [initial], waiting: 0 };
  form.value = initial;
  form.addEventListener('serialized', ({ detail }) => {
    const state = (store.state = change({ ...store.state, ...detail }));
    store.history.push(state);
    if (delay === undefined) return void (form.value = state);
    store.waiting++;
    setTimeout(
      () => {
        form.value = state;
        store.waiting--;
      },
      [delay].flat()[store.history.length % [delay].flat().length],
    );
  });
  return store;
}

async function typeSlowly(text) {
  for (const key of text) {
    await type(key);
    await sleep(35);
  }
}

async function idle(store) {
  await settled();
  await until(() => !store.waiting);
}

describe('an answer to `serialized`', () => {
  for (const delay of [undefined, 0, 120]) {
    const when = delay === undefined ? 'at once' : `after ${delay} ms`;

    it(`that adds a key ${when} leaves the form dirty`, async () => {
      const { form, $ } = await mountForm(
        `${FIELDS}<button data-enable-when="dirty">Save</button>`,
      );
      const store = bind(form, { id: 7, a: '', b: '' }, { delay });
      $('input').focus();
      await typeSlowly('abcdefgh');
      await idle(store);
      expect([form.changes, $('[data-enable-when]').matches(':disabled,[aria-disabled]')]).to.eql([
        { a: 'abcdefgh' },
        false,
      ]);
    });

    it(`that changes the text ${when} is saved, and the caret stays`, async () => {
      const { form, a, server, reaches, codes } = await mountAutosave();
      const store = bind(form, { a: 'XY', b: '' }, { change: upper, delay });
      a.focus();
      await press('End', 'ArrowLeft');
      await typeSlowly('ab');
      await idle(store);
      await reaches('saved');
      expect([a.value, a.selectionStart, codes()]).to.eql(['XABY', 3, []]);
      expect((await server.bodies()).at(-1)).to.eql({ a: 'XABY', b: '' });
    });

    it(`that works out other fields ${when} fills them`, async () => {
      const { form, $ } = await mountForm(`${FIELDS}<input name="c">`);
      const change = (state) => ({ ...state, b: `${state.a.length} keys`, c: `/${state.a}` });
      const store = bind(form, { a: '', b: '', c: '' }, { change, delay });
      $('input').focus();
      await typeSlowly('abc');
      await idle(store);
      expect(form.changes).to.eql({ a: 'abc', b: '3 keys', c: '/abc' });
    });

    it(`that adds a prefix ${when} loses no key`, async () => {
      const { form, $ } = await mountForm(FIELDS);
      const change = (state) => ({ ...state, a: state.a.replace(/^(INV)?/, 'INV') });
      const store = bind(form, { id: 1, a: '', b: '' }, { change, delay });
      $('input').focus();
      await typeSlowly('123456');
      await idle(store);
      expect(form.changes).to.eql({ a: 'INV123456' });
    });

    it(`that limits a number ${when} is an edit`, async () => {
      const { form, $ } = await mountForm('<input name="n" type="number">');
      const change = ({ n }) => ({ n: Math.min(n, 100) });
      const store = bind(form, { n: null }, { change, delay });
      $('input').focus();
      await typeSlowly('-');
      await press('Backspace');
      await typeSlowly('500');
      await idle(store);
      expect(form.changes).to.eql({ n: 100 });
    });

    it(`${when} lets Undo go back, and another record load`, async () => {
      const { form, $, server, reaches } = await mountAutosave({ fields: FIELDS });
      const store = bind(form, { a: '', b: '' }, { delay });
      $('input').focus();
      await typeSlowly('abc');
      await idle(store);
      await reaches('saved');
      $('button').onclick = () => (form.value = store.history.at(-2));
      await click($('button'));
      await until(async () => (await server.bodies()).at(-1).a === 'ab');
      expect(form.value.a).to.equal('ab');
      form.value = { a: 'other', b: 'record' };
      expect([form.value, form.dirty]).to.eql([{ a: 'other', b: 'record' }, false]);
    });
  }

  it('may come out of turn', async () => {
    const { form, $ } = await mountForm(FIELDS);
    const store = bind(form, { id: 1, a: '', b: '' }, { delay: [200, 10, 90] });
    $('input').focus();
    await typeSlowly('abcdefgh');
    await idle(store);
    expect(form.changes).to.eql({ a: 'abcdefgh' });
  });

  it('loses no row and no other field when it is late', async () => {
    const { form, $ } = await mountForm(ORDER);
    const store = bind(form, order(), { delay: 120 });
    $('[name=title]').focus();
    await press('End');
    await type('s');
    await click($('[data-repeat=add]'));
    await type('c');
    edit($('[name=note]'), 'Oak');
    await idle(store);
    expect(form.changes).to.eql({
      title: 'Desks',
      note: 'Oak',
      lines: lines([1, 'a'], [2, 'b'], [null, 'c']),
    });
  });

  it('keeps the caret in a region and in a number', async () => {
    const { form, $ } = await mountForm(
      '<div contenteditable data-name="a"></div><smart-number name="n" locale="en" decimals="2"></smart-number>',
    );
    const change = (state) => ({ ...upper(state), n: `${state.n ?? ''}` });
    bind(form, { a: 'X\nYZ', n: null }, { change });
    $('div[contenteditable]').focus();
    await press('Control+End', 'ArrowLeft');
    await typeSlowly('ab');
    $('smart-number').focus();
    await typeSlowly('1.05');
    expect(form.value).to.eql({ a: 'X\nYABZ', n: 1.05 });
  });

  it('leaves a field that the store does not keep, and empties one that it drops', async () => {
    const { form, $ } = await mountForm(`${FIELDS}<input name="c">`);
    form.value = { a: '', c: 'old' };
    form.addEventListener('serialized', ({ detail }) => (form.value = { a: detail.a }));
    edit($('[name=b]'), 'typed');
    await settled();
    expect(form.value).to.eql({ a: '', b: 'typed', c: '' });
  });

  it('is assigned again by a render, and changes nothing', async () => {
    const { form, $ } = await mountForm(FIELDS);
    let shown = { id: 1, a: '', b: '' };
    form.value = shown;
    form.addEventListener('serialized', ({ detail }) => {
      queueMicrotask(() => (form.value = shown));
      setTimeout(() => (form.value = shown = { ...shown, ...detail }), 80);
    });
    $('input').focus();
    await typeSlowly('abcdef');
    await until(() => shown.a === 'abcdef');
    form.value = shown;
    expect(form.changes).to.eql({ a: 'abcdef' });
  });
});

describe('an assignment that is no answer', () => {
  async function withHistory(initial) {
    const page = await mountForm(`${FIELDS}<input type="checkbox" name="done">`);
    const history = [];
    page.form.value = initial;
    page.form.addEventListener('serialized', ({ detail }) => history.push(detail));
    return { ...page, history };
  }

  it('is an Undo, on a page that only keeps a history', async () => {
    const { form, $, history } = await withHistory({ a: '', b: '' });
    $('input').focus();
    await typeSlowly('ab');
    $('button').onclick = () => (form.value = history[0]);
    await click($('button'));
    expect(form.changes).to.eql({ a: 'a' });
  });

  it('is loaded if it has another id, even in the listener', async () => {
    const { form, $ } = await withHistory({ id: 1, a: '', b: '' });
    form.addEventListener(
      'serialized',
      ({ detail }) => (form.value = { ...detail, id: 2, b: '2' }),
    );
    edit($('input'), 'x');
    await settled();
    expect([form.value.b, form.dirty]).to.eql(['2', false]);
  });

  it('is loaded though it has the same tick as an earlier edit', async () => {
    const { form, $ } = await withHistory({ a: 'one', b: 'first' });
    for (let i = 0; i < 2; i++) {
      await click($('[name=done]'));
      await settled();
    }
    const next = { a: 'two', b: 'second', done: true };
    form.value = next;
    expect([form.value, form.dirty]).to.eql([next, false]);
  });

  it("makes the form clean after the page's own save", async () => {
    const { form, $, history } = await withHistory({ a: '', b: '' });
    $('input').focus();
    await typeSlowly('ab');
    await click($('button'));
    form.value = { ...history.at(-1), id: 7 };
    expect(form.dirty).to.equal(false);
  });

  it('goes back to the loaded record', async () => {
    const record = { a: 'one', b: '', done: false };
    const { form, $ } = await withHistory(record);
    edit($('input'), 'two');
    await settled();
    form.value = record;
    expect([form.value, form.dirty]).to.eql([record, false]);
  });
});

describe('a record with an id, after records with none', () => {
  it('is loaded, though it shares a tick with a value that a late store might answer', async () => {
    const { form, $ } = await mountForm('<input type="checkbox" name="on"><input name="day">');
    form.addEventListener('serialized', ({ detail }) => detail);
    const toggle = async () => {
      await click($('[name=on]'));
      await sleep(60);
    };
    form.value = { on: true, day: 'January' };
    await toggle();
    form.value = { on: false, day: 'January' };
    await toggle();
    await toggle();
    form.value = { id: 3, on: true, day: 'March' };
    expect([form.value, form.dirty]).to.eql([{ on: true, day: 'March' }, false]);
  });
});
