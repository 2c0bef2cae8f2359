import { expect } from '@open-wc/testing';
import { populate, serialize, toEntries } from '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { edit, press, type } from '../support/input.js';
import { mount, mountForm, settled } from '../support/page.js';

const input = (type) => `<input name="x" type="${type}">`;
const options = (...values) => values.map((value) => `<option>${value}</option>`).join('');
const radios = (...values) =>
  values.map((v) => `<input type="radio" name="x" value="${v}">`).join('');
const NUMBER = '<smart-number name="x" decimals="2" locale="en"></smart-number>';
const STAMP = '2030-06-01T08:15:00+02:00';

const set = (text) => ($) => edit($('[name=x]'), text);
const tick = (selector) => ($) => $(selector).click();

/** Markup, what is loaded, an edit, and the value then. */
const CASES = [
  [input('hidden'), 7, set('8'), 8],
  [input('text'), null, set('a'), 'a'],
  [input('text'), 12, set(' 13 '), 13],
  [input('text'), 12, set('twelve'), 'twelve'],
  [input('text'), 12, set('01234'), '01234'],
  [input('text'), 12, set('90071992547409930'), '90071992547409930'],
  [input('text'), 12, set(''), null],
  [input('text'), '12', set('13'), '13'],
  [input('number'), '12.50', set('13.5'), '13.5'],
  [input('email'), ' a@b.example', set('c@d.example'), 'c@d.example'],
  [input('color'), '#FF0000', set('#00ff00'), '#00ff00'],
  [input('datetime-local'), STAMP, set('2030-06-02T09:30'), '2030-06-02T09:30:00+02:00'],
  [
    input('datetime-local'),
    '2030-06-01 08:15:42.123456Z',
    set('2030-06-02T09:30'),
    '2030-06-02 09:30:00.000000Z',
  ],
  [input('date'), STAMP, set('2031-01-02'), '2031-01-02T08:15:00+02:00'],
  [input('time'), STAMP, set('10:00'), '2030-06-01T10:00:00+02:00'],
  [input('time'), '08:15:00', set('10:00'), '10:00:00'],
  [input('month'), '2030-01-31', set('2030-02'), '2030-02-01'],
  [input('checkbox'), 1, tick('input'), 0],
  [input('checkbox'), 'no', tick('input'), 'yes'],
  [input('checkbox'), null, tick('input'), true],
  ['<input type="checkbox" name="x" value="yes">', true, tick('input'), false],
  ['<textarea name="x"></textarea>', 'a\r\nb', set('c'), 'c'],
  [`<select name="x">${options(1, 2)}</select>`, 1, set('2'), 2],
  [`<select name="x">${options(1, 2)}</select>`, 3, set('2'), 2],
  [radios(true, false), true, tick('[value=false]'), false],
  [radios(1, 2, 3).replaceAll('radio', 'checkbox'), [3, 1], tick('[value="2"]'), [1, 2, 3]],
  [NUMBER, 1.23456, ($) => ($('smart-number').value = 2), 2],
  [NUMBER, '1.50', ($) => ($('smart-number').value = 2.25), '2.25'],
  ['<input name="x.a"><input name="x.b">', null, ($) => edit($('input'), 'a'), { a: 'a', b: '' }],
  [
    '<smart-repeat name="x" min="1"><template><input name="a"></template></smart-repeat>',
    [],
    ($) => edit($('input'), 'a'),
    [{ a: 'a' }],
  ],
];

// Firefox has none, and shows a text box.
const hasMonthInput =
  Object.assign(document.createElement('input'), { type: 'month' }).type === 'month';

describe('lossless', () => {
  for (const [markup, loaded, change, edited] of CASES) {
    if (markup === input('month') && !hasMonthInput) continue;
    it(`${JSON.stringify(loaded)} in ${markup.slice(0, 40)} comes back, then as ${JSON.stringify(edited)}`, async () => {
      const { form, $ } = await mountForm(`${markup}<input name="lacking">`, 'lossless');
      form.value = { x: loaded, unknown: [1] };
      await settled();
      expect([form.value, form.dirty]).to.eql([{ x: loaded, unknown: [1], lacking: '' }, false]);
      change($);
      expect(form.value.x).to.eql(edited);
    });
  }

  it('gives back any record that fits, after any other', async () => {
    const { form } = await mountForm(
      `<input type="hidden" name="id"><input name="note"><input name="to.city">${NUMBER}
      <smart-repeat name="rows"><template><p><input name="n" type="number"><input name="on" type="checkbox"></p></template></smart-repeat>`,
      'lossless',
    );
    const text = fc.constantFrom(null, '', 0, 7, -1.5, '7', '007', 'a\nb', ' x ', true, false);
    const number = fc.constantFrom(null, '', 1.23456, 1.23, '1.230', 7, '7');
    const flag = fc.constantFrom(null, '', true, false, 0, 1, '1', 'false');
    const record = fc.record({
      id: text,
      note: text,
      to: fc.option(fc.record({ city: text })),
      x: number,
      rows: fc.option(fc.array(fc.record({ n: number, on: flag, more: text }), { maxLength: 3 })),
    });
    const property = fc.property(record, (each) => {
      form.value = each;
      expect(form.value).to.eql(JSON.parse(JSON.stringify(each)));
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });

  it('gives the rounded number to whoever types it, and `null` to whoever takes a key back', async () => {
    const { form, $ } = await mountForm(`${NUMBER}<input name="note">`, 'lossless');
    form.value = { x: 1.23456, note: null };
    $('smart-number').focus();
    await press('Tab');
    await type('a');
    await press('Backspace');
    expect([form.value, form.dirty]).to.eql([{ x: 1.23456, note: null }, false]);
    await press('Shift+Tab', 'End', 'Backspace');
    await type('3');
    expect(form.changes).to.eql({ x: 1.23 });
  });

  it('moves with a row, and ends with a reset', async () => {
    const { form, $ } = await mountForm(
      '<input name="a" value="7"><smart-repeat name="r"><template><input name="id"></template></smart-repeat>',
      'lossless',
    );
    form.value = { a: 7, r: [{ id: 1 }, { id: '1' }] };
    $('smart-repeat').move(0, 1);
    expect(form.value.r).to.eql([{ id: '1' }, { id: 1 }]);
    form.reset();
    expect(form.value).to.eql({ a: '7', r: [] });
  });

  it('lets `empty` change only the blanks that were not loaded', async () => {
    const { form, $ } = await mountForm(
      '<input name="a"><input name="b">',
      'lossless empty="null"',
    );
    form.value = { a: '', b: 'x' };
    edit($('[name=b]'), '');
    expect(form.value).to.eql({ a: '', b: null });
  });

  it('is an option of the functions, and keeps the instant of a Date', async () => {
    const { root, $ } = await mount(`${input('datetime-local')}<input type="checkbox" name="on">`);
    const lossless = { lossless: true };
    const at = new Date(2030, 5, 1, 8, 15);
    populate(root, { x: at, on: 1 }, lossless);
    expect(serialize(root, lossless)).to.eql({ x: at.toJSON(), on: 1 });
    expect(toEntries(root, lossless).at(-1)).to.eql(['on', 'on']);
    edit($('input'), '2030-06-01T09:15');
    expect(serialize(root, lossless).x).to.equal(new Date(2030, 5, 1, 9, 15).toJSON());
  });
});
