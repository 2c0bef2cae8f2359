import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, edit } from '../support/input.js';
import { mount, mountForm, place } from '../support/page.js';
import { z } from '../support/schemas.bundle.js';
import { AB, postedBy, railsRows, shownSkus } from '../support/server-rows.js';

const linesOf = (form) => form.value.order.lines_attributes;

async function setUp(rows = AB, options?) {
  const page = await mountForm(`<form>${railsRows(rows, options)}</form>`);
  return { ...page, repeat: page.$('smart-repeat') };
}

describe('hidden inputs beside a row', () => {
  it('move and go with it', async () => {
    const { form, repeat, $, problems } = await setUp([...AB, [3, 'C']], { attributes: '' });
    repeat.move(2, 0);
    repeat.removeAt(1);
    repeat.add({ sku: 'D' });
    expect(linesOf(form)).to.eql([{ sku: 'C', id: '3' }, { sku: 'B', id: '2' }, { sku: 'D' }]);
    expect([Object.values(postedBy($('form'))), problems]).to.eql([['C', '3', 'B', '2', 'D'], []]);
  });

  const cell = (i) => `<tr><td><input name="l[${i}].Sku" value="s${i}"></td></tr>`;
  const id = (i) => `<input type="hidden" name="l[${i}].Id" value="${i}">`;
  const table = (body) =>
    `<smart-repeat name="l"><template>${cell(0)}</template><table><tbody>${body}</tbody></table></smart-repeat>`;
  const layouts = {
    after: table(cell(7) + id(7) + cell(3) + id(3)),
    before: table(id(7) + cell(7) + id(3) + cell(3)),
    'at the end of the form': table(cell(7) + cell(3)) + id(3) + id(7),
  };
  for (const [where, markup] of Object.entries(layouts)) {
    it(`are found by their names, ${where}`, async () => {
      const { $ } = await mount(`<form>${markup}</form>`);
      $('smart-repeat').move(0, 1);
      expect(postedBy($('form'))).to.eql({
        'l[0].Sku': 's3',
        'l[0].Id': '3',
        'l[1].Sku': 's7',
        'l[1].Id': '7',
      });
    });
  }

  it('are found when they come after their row has moved', async () => {
    const { form, repeat } = await setUp([AB[0], ['', 'B']]);
    repeat.move(1, 0);
    repeat.insertAdjacentHTML(
      'beforeend',
      '<input type="hidden" name="order[lines_attributes][1][id]" value="2">',
    );
    expect(linesOf(form)).to.eql([
      { sku: 'B', id: '2' },
      { sku: 'A', id: '1' },
    ]);
  });
});

describe("a template's full names", () => {
  for (const [given, posted] of [
    ['l[NEW_RECORD][sku]', 'l[1][sku]'],
    ['l[__name__][sku]', 'l[1][sku]'],
    ['l[0].sku', 'l[1].sku'],
    ['l[0]sku', 'l[1]sku'],
  ]) {
    it(`keep their spelling: ${given}`, async () => {
      const { form, $ } = await mountForm(
        `<form><smart-repeat name="l"><template><p><input name="${given}"></p></template></smart-repeat></form>`,
      );
      form.value = { l: [{ sku: 'A' }, { sku: 'B' }] };
      expect([form.value.l[1], postedBy($('form'))[posted]]).to.eql([{ sku: 'B' }, 'B']);
    });
  }
});

describe('destroy', () => {
  const fields = {
    'that it makes': '',
    'that is hidden':
      '<input type="hidden" name="order[lines_attributes][#][_destroy]" value="false">',
    'that is a checkbox': `<input type="hidden" name="order[lines_attributes][#][_destroy]" value="0">
      <input type="checkbox" name="order[lines_attributes][#][_destroy]" value="1">`,
  };
  for (const [what, extra] of Object.entries(fields)) {
    it(`hides a known row and sets a field ${what}, until a reset`, async () => {
      place('<style>smart-repeat p { display: flex }</style>');
      const { form, repeat, $, events } = await setUp(AB, { extra });
      const before = form.value;
      await click($('[data-repeat=remove]'));
      expect([shownSkus(repeat), form.dirty]).to.eql([['B'], true]);
      expect(events.at(-1).detail.order.lines_attributes[0]).to.eql({
        id: '1',
        sku: 'A',
        _destroy: '1',
      });
      expect(postedBy($('form'))['order[lines_attributes][0][_destroy]']).to.equal('1');
      expect(repeat.rows[1].contains(document.activeElement)).to.equal(true);
      form.reset();
      expect([shownSkus(repeat), form.value]).to.eql([['A', 'B'], before]);
    });
  }

  it('just removes a row that the server has never seen', async () => {
    const { form, repeat } = await setUp();
    repeat.add({ sku: 'C' });
    repeat.removeAt(2);
    expect([repeat.rows.length, form.dirty]).to.eql([2, false]);
  });

  it('stops every kind of validation of the row, and only while it is removed', async () => {
    const extra = `<select name="order[lines_attributes][#][unit]" required><option></select>
      <span contenteditable data-name="note" data-required></span>`;
    const { form, repeat, $ } = await setUp([[1, '']], { extra });
    const line = z.object({ sku: z.string().min(1) });
    form.schema = z.object({ order: z.object({ lines_attributes: z.array(line) }) });
    const verdicts = () => [form.checkValidity(), $('form').checkValidity()];
    expect(verdicts()).to.eql([false, false]);
    repeat.removeAt(0);
    expect(verdicts()).to.eql([true, true]);
    form.reset();
    expect([$('select').required, $('input').readOnly]).to.eql([true, false]);
  });

  it('leaves the row out of min, max and moves', async () => {
    const { form, repeat, $, $$ } = await setUp([...AB, [3, 'C']], {
      attributes: 'destroy="_destroy" min="2" max="3"',
    });
    repeat.removeAt(1);
    expect([$('[data-repeat=remove]').disabled, $('[data-repeat=add]').disabled]).to.eql([
      true,
      false,
    ]);
    await click($$('[data-repeat=up]')[2]);
    await click($('[data-repeat=add]'));
    await edit(document.activeElement, 'D');
    expect([shownSkus(repeat), form.checkValidity()]).to.eql([['C', 'A', 'D'], true]);
    expect([$('[data-repeat=add]').disabled, linesOf(form).length]).to.eql([true, 4]);
  });

  it('follows a value that marks a row, and the next that does not', async () => {
    const { form, repeat } = await setUp();
    const lines = (_destroy?) => [
      { id: '1', sku: 'A', ...(_destroy && { _destroy }) },
      { id: '2', sku: 'B' },
    ];
    form.value = { order: { lines_attributes: lines(true) } };
    expect([shownSkus(repeat), linesOf(form), form.dirty]).to.eql([['B'], lines('true'), false]);
    form.value = { order: { lines_attributes: lines() } };
    expect([shownSkus(repeat), linesOf(form)]).to.eql([['A', 'B'], lines()]);
  });

  it('hides a row that the server rendered as marked, or whose box is ticked', async () => {
    const box = '<input type="checkbox" name="order[lines_attributes][#][_destroy]" value="1">';
    const { repeat, $ } = await setUp(AB, { extra: box });
    await click($('[type=checkbox]'));
    expect(shownSkus(repeat)).to.eql(['B']);
    const marked = await setUp(AB, { extra: box.replace('>', ' checked>') });
    expect(shownSkus(marked.repeat)).to.eql([]);
  });
});

describe('rows that a server numbered by their ids', () => {
  const row = (i, more = '') => `<p><input name="lines[${i}][sku]">${more.replace('#', i)}</p>`;
  const cases = {
    'are a problem, since the repeat renumbers them': [[17, 18], '', ['unkept-key']],
    'are none with an id field': [[17, 18], '<input type="hidden" name="lines[#][id]">', []],
    'are told from rows that count from 1': [[1, 2], '', []],
    'are told from rows that a clock numbered': [[0, 1700000000000], '', []],
  };
  for (const [what, [indexes, more, problems]] of Object.entries(cases)) {
    it(what, async () => {
      const rows = indexes.map((i) => row(i, more)).join('');
      const { codes } = await mountForm(
        `<smart-repeat name="lines"><template>${row(0, more)}</template>${rows}</smart-repeat>`,
      );
      expect(codes()).to.eql(problems);
    });
  }
});
