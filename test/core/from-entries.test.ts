import { expect } from '@open-wc/testing';
import { fromEntries, populate, serialize, toEntries } from '../../src/index.js';
import { mount, mountForm } from '../support/page.js';

const FILTER = `<input name="q"><input name="max" type="number"><input name="at.city">
  <input type="hidden" name="open" value="0"><input type="checkbox" name="open" value="1">
  <input type="checkbox" name="tags" value="a"><input type="checkbox" name="tags" value="b">
  <input type="hidden" name="sizes[]" value=""><select name="sizes[]" multiple><option>S<option>M</select>
  <input name="meta:json"><input type="checkbox" name="new" checked>`;

describe('entries as a record', () => {
  it('fills a filter form from a query', async () => {
    const { form, codes } = await mountForm(FILTER);
    form.value = new URLSearchParams('?q=oak+desk&max=90&at.city=K%C3%B6ln&tags=b&utm=x');
    expect(form.value).to.deep.include({
      q: 'oak desk',
      max: 90,
      at: { city: 'Köln' },
      tags: ['b'],
    });
    expect([form.value.new, form.dirty, codes()]).to.eql([false, false, []]);
  });

  it("keeps the fields' own types under lossless", async () => {
    const { form } = await mountForm(FILTER, 'lossless');
    form.value = new URLSearchParams('max=3&tags=b&new=on');
    expect(form.value).to.deep.include({ max: 3, tags: ['b'], new: true });
  });

  it('takes back what the browser posts', async () => {
    const { $$, codes } = await mount(
      `<form>${FILTER}<input type="file" name="f"></form>`.repeat(2),
    );
    const [from, to] = $$('form');
    populate(from, { q: 'x', open: '1', tags: ['a', 'b'], sizes: ['M'], meta: { a: [1] } });
    populate(to, new FormData(from));
    expect([serialize(to), codes()]).to.eql([serialize(from), []]);
    expect(serialize(to)).to.deep.include({ open: '1', sizes: ['M'], meta: { a: [1] } });
  });

  it("makes rows, and follows the form's notation", async () => {
    const { form } = await mountForm(
      '<input name="a.b"><smart-repeat name="r"><template><input name="x"></template></smart-repeat>',
      'notation="brackets"',
    );
    form.value = new URLSearchParams('a.b=1&r[0][x]=p&r[5][x]=q');
    expect(form.value).to.eql({ 'a.b': '1', r: [{ x: 'p' }, { x: 'q' }] });
  });

  it('skips an unsafe name, and says so', async () => {
    const { form, codes } = await mountForm('<input name="q">', 'keep-unknown');
    form.value = new URLSearchParams('__proto__[x]=1&q=ok');
    expect([form.value, codes(), {}['x']]).to.eql([{ q: 'ok' }, ['unsafe-value'], undefined]);
  });
});

describe('fromEntries', () => {
  it('undoes toEntries', () => {
    const value = { a: '1', b: { c: ['x', 'y'] }, rows: [{ k: '1' }, { k: '2' }] };
    expect(fromEntries(toEntries(value))).to.eql(value);
  });

  it('loses no entry, and reads types', () => {
    expect(fromEntries(new URLSearchParams('a=1&a[b]=2&c=1&c=2&n:number=5&0=z'))).to.eql({
      a: { b: '2', '': '1' },
      c: ['1', '2'],
      n: 5,
      0: 'z',
    });
    expect(fromEntries(new FormData())).to.eql({});
  });

  it('refuses what has no entries, and an unsafe name', () => {
    for (const bad of [null, 'a=1', { a: 1 }, [1], [['__proto__.x', '1']]])
      expect(() => fromEntries(bad)).to.throw(TypeError);
  });
});
