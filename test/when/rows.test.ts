import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click } from '../support/input.js';
import { mountForm, settled } from '../support/page.js';

const cells = (name = (key) => key) =>
  `<input type="hidden" name="${name('id')}"><input name="${name('sku')}"><input type="checkbox" name="${name('gift')}">
   <smart-when name="${name('gift')}"><input name="${name('msg')}"></smart-when>`;
const repeat = (row) =>
  `<smart-repeat name="lines"><template><p>${row}<button data-repeat="up">Up</button></p></template></smart-repeat>`;
const FIXED = [0, 1].map((i) => cells((key) => `lines[${i}][${key}]`)).join('');
const LINES = [
  { id: '1', sku: 'a', gift: true, msg: 'one' },
  { id: '2', sku: 'b', gift: false },
];

async function loaded(markup = repeat(cells()), lines = LINES) {
  const page = await mountForm(markup);
  page.form.value = { lines };
  await settled();
  /** Shows every section, and gives each row's text. */
  const texts = () => {
    for (const box of page.$$('[type=checkbox]')) box.checked = true;
    return page.form.value.lines.map(({ sku, msg }) => `${sku}:${msg}`);
  };
  return { ...page, texts };
}

describe('hidden text in rows', () => {
  const keyless = LINES.map((line) => ({ ...line, id: '' }));
  for (const [name, lines] of Object.entries({ 'a key': LINES, 'no key': keyless })) {
    for (const isHidden of [true, false]) {
      it(`goes with a row that a patch removes: ${name}, ${isHidden ? 'hidden' : 'shown'}`, async () => {
        const { form, $, texts } = await loaded(undefined, lines);
        if (isHidden) await click($('[type=checkbox]'));
        form.patch({ lines: form.value.lines.slice(1) });
        expect(texts()).to.eql(['b:']);
      });
    }

    it(`follows a row that a patch moves: ${name}`, async () => {
      const { form, $, texts } = await loaded(undefined, lines);
      await click($('[type=checkbox]'));
      form.patch({ lines: [{ sku: 'c' }, ...form.value.lines.toReversed()] });
      expect(texts()).to.eql(['c:', 'b:', 'a:one']);
    });
  }

  it('follows its row through a store’s Undo of a move', async () => {
    const { form, $, $$, texts } = await loaded();
    const history = [];
    form.addEventListener('serialized', ({ detail }) => history.push((form.value = detail)));
    await click($('[type=checkbox]'));
    await click($$('button')[1]);
    await settled();
    form.value = history[0];
    expect(texts()).to.eql(['a:one', 'b:']);
  });

  it('is emptied in a row that gets another key, unless the item names it', async () => {
    const { form, texts } = await loaded();
    form.patch({
      lines: [
        { id: 3, gift: false },
        { id: 4, msg: 'four' },
      ],
    });
    expect(texts()).to.eql(['a:', 'b:four']);
  });

  it('is emptied in stand-ins and in a repeat too', async () => {
    const { form, texts } = await loaded(
      repeat(`${cells()}<smart-when name="gift" is="false"><input name="msg"></smart-when>
        <smart-when name="gift"><smart-repeat name="to"><template><input name="who"></template></smart-repeat></smart-when>`),
      [{ ...LINES[0], to: [{ who: 'W' }] }],
    );
    form.patch({ lines: [{ id: 3, gift: false, msg: 'plain' }] });
    expect([form.value.lines[0].msg, texts(), form.value.lines[0].to]).to.eql([
      'plain',
      ['a:'],
      [],
    ]);
  });

  it('stays in a row that is edited, gets its first key, or is moved by a merge', async () => {
    const { form, $, texts } = await loaded(undefined, keyless);
    await click($('[type=checkbox]'));
    form.patch({ lines: [{ id: 1 }, { id: 2 }] });
    form.patch({ lines: [{ id: 1, sku: 'x' }, {}] });
    form.markPristine();
    form.merge({ lines: form.value.lines.toReversed() });
    expect(texts()).to.eql(['b:', 'x:one']);
  });

  it('leaves rows alone for a section around the whole repeat', async () => {
    const { form } = await loaded(
      `<input name="off"><smart-when name="off" is="">${repeat(cells())}</smart-when>`,
    );
    form.patch({ lines: [{ id: 3 }] });
    expect(form.value.lines).to.eql([{ id: '3', sku: 'a', gift: true, msg: '' }]);
  });

  for (const how of ['patch', 'merge']) {
    it(`is not left to another item by a ${how} of rows that can’t move`, async () => {
      const { form, $, texts } = await loaded(FIXED);
      await click($('[type=checkbox]'));
      form.markPristine();
      form[how]({ lines: form.value.lines.toReversed() });
      expect(texts()[0]).to.equal('b:');
    });
  }
});
