import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, edit } from '../support/input.js';
import { mountForm } from '../support/page.js';
import { AB, djangoRows, management, postedBy, shownSkus } from '../support/server-rows.js';

async function setUp(markup = djangoRows(AB)) {
  const page = await mountForm(`<form>${markup}</form>`);
  return { ...page, repeat: page.$('smart-repeat'), posted: () => postedBy(page.$('form')) };
}

const counts = (total, initial) => ({
  'lines-TOTAL_FORMS': `${total}`,
  'lines-INITIAL_FORMS': `${initial}`,
});
const row = (i, id, sku) => ({ [`lines-${i}-id`]: `${id}`, [`lines-${i}-sku`]: sku });
const UNTOUCHED = { ...counts(2, 2), ...row(0, 1, 'A'), ...row(1, 2, 'B') };

describe('a Django formset', () => {
  it('is a list in the value, and posts as it was rendered', async () => {
    const { form, posted, problems } = await setUp();
    const lines = AB.map(([id, sku]) => ({ id: `${id}`, sku, DELETE: false }));
    expect([form.value, form.dirty, posted(), problems]).to.eql([{ lines }, false, UNTOUCHED, []]);
  });

  it('keeps saved rows at their indexes, with new ones after them and no gap', async () => {
    const { form, repeat, posted } = await setUp();
    for (const sku of 'CDE') repeat.add({ sku });
    repeat.move(4, 0);
    repeat.move(2, 1);
    repeat.removeAt(3);
    repeat.removeAt(2);
    expect(shownSkus(repeat)).to.eql(['E', 'B', 'D']);
    expect(posted()).to.eql({
      ...UNTOUCHED,
      ...counts(4, 2),
      'lines-0-DELETE': 'on',
      ...row(2, '', 'E'),
      ...row(3, '', 'D'),
    });
    form.reset();
    expect([shownSkus(repeat), posted()]).to.eql([['A', 'B'], UNTOUCHED]);
  });

  it('counts the rows that a load brings, and those that have an id', async () => {
    const { form, posted } = await setUp();
    form.value = { lines: [{ sku: 'N' }, { id: 9, sku: 'Z' }, { sku: 'M' }] };
    expect(posted()).to.eql({
      ...counts(3, 1),
      ...row(0, 9, 'Z'),
      ...row(1, '', 'N'),
      ...row(2, '', 'M'),
    });
  });

  it('marks a removed row where it has DELETE, even if `destroy` was forgotten', async () => {
    const { repeat, posted } = await setUp(djangoRows(AB, { attributes: '' }));
    repeat.removeAt(1);
    expect(posted()).to.eql({ ...UNTOUCHED, 'lines-1-DELETE': 'on' });
  });

  it('tells the order by ORDER, and leaves a blank row blank', async () => {
    const extra = '<input type="hidden" name="lines-#-ORDER">';
    const { $, $$ } = await setUp(djangoRows([...AB, ['', '']], { extra }));
    const order = () => [0, 1, 2].map((i) => $(`[name=lines-${i}-ORDER]`).value);
    await click($('[data-repeat=down]'));
    expect(order()).to.eql(['2', '1', '']);
    await edit($$('[name$=sku]')[2], 'C');
    expect(order()).to.eql(['2', '1', '3']);
  });

  it('knows rows with no id by INITIAL_FORMS, whatever the repeat is named', async () => {
    const form = (i, text = '') =>
      `<p><input name="form-${i}-sku" value="${text}"><input type="hidden" name="initial-form-${i}-sku" value="${text}"></p>`;
    const { repeat, posted } = await setUp(
      `<smart-repeat name="lines" destroy="DELETE"><div>${management('form', 2, 1)}</div>
       <template>${form('__prefix__')}</template>${form(0, 'A')}${form(1, 'extra')}</smart-repeat>`,
    );
    repeat.removeAt(1);
    repeat.removeAt(0);
    repeat.add({ sku: 'N' });
    expect(posted()).to.eql({
      'form-TOTAL_FORMS': '2',
      'form-INITIAL_FORMS': '1',
      'form-0-sku': 'A',
      'initial-form-0-sku': 'A',
      'form-0-DELETE': 'on',
      'form-1-sku': 'N',
      'initial-form-1-sku': '',
    });
  });

  it('may hold another in each row', async () => {
    const extra = `${management('lines-#-parts', 0, 0)}<smart-repeat name="lines-#-parts">
      <template><input name="lines-#-parts-__prefix__-no"></template></smart-repeat>`;
    const { form, repeat, posted } = await setUp(djangoRows([AB[0]], { extra }));
    repeat.add({ sku: 'gone' });
    repeat.add({ sku: 'N', parts: [{ no: 'x' }, { no: 'y' }] });
    repeat.removeAt(1);
    expect(form.value.lines[1].parts).to.eql([{ no: 'x' }, { no: 'y' }]);
    expect(posted()).to.include({
      'lines-0-parts-TOTAL_FORMS': '0',
      'lines-1-parts-TOTAL_FORMS': '2',
      'lines-1-parts-INITIAL_FORMS': '0',
      'lines-1-parts-1-no': 'y',
    });
  });

  it('says when the management form is missing', async () => {
    const { codes } = await setUp(djangoRows(AB).replace(management('lines', 2, 2), ''));
    expect(codes()).to.eql(['no-management-form']);
  });
});
