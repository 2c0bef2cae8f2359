import { expect } from '@open-wc/testing';
import { populate, serialize, toEntries } from '../../src/index.js';
import { mountForm, place } from '../support/page.js';

const seed = (type, json, name = 'a') =>
  `<input type="hidden" name="${name}:${type}" value='${json}'>`;
const text = (name, value, state = '') => `<input name="${name}" value="${value}" ${state}>`;
const boxes = (name) =>
  text(name, 'red', 'type="checkbox" checked') + text(name, 'blue', 'type="checkbox"');
const empty = seed('array', '[]');

// The markup, what it gives, and other values for it.
const CASES = {
  checkboxes: [empty + boxes('a[]'), ['red'], [], ['red', 'blue']],
  'checkboxes before it': [boxes('a[]') + empty, ['red'], ['blue']],
  'checkboxes with no brackets': [empty + boxes('a'), ['red'], []],
  'a multiple select': [`${empty}<select multiple name="a[]"><option>x</select>`, [], ['x']],
  'text fields': [seed('json', '[]') + text('a[]', 'x') + text('a[]', 'y'), ['x', 'y'], ['p', 'q']],
  'a list, when it is an object': [seed('object', '{}') + boxes('a[]'), ['red'], []],
  'a list, when it has items': [
    seed('array', '["s"]') + text('a[]', 'x') + text('a[]', 'y'),
    ['s', 'x', 'y'],
    ['s', 'p', 's'],
  ],
  indexes: [empty + text('a[0]', 'x'), ['x'], ['y']],
  rows: [empty + text('a[][k]', 'x') + text('a[][k]', 'y'), [{ k: 'x' }, { k: 'y' }]],
  'a list in a row': [seed('array', '[]', 'a[][k]') + boxes('a[][k][]'), [{ k: ['red'] }]],
  keys: [seed('object', '{}') + text('a[k]', 'x'), { k: 'x' }, { k: 'y' }],
  'keys, when it has keys': [
    seed('json', '{"id":1,"k":"old"}') + text('a.k', 'x'),
    { id: 1, k: 'x' },
    { id: null, k: 'y' },
  ],
  'disabled keys': [seed('object', '{}') + text('a[k]', 'x', 'disabled'), {}],
  'a disabled list': [empty + text('a[]', 'x', 'disabled'), []],
};

describe('a hidden JSON seed', () => {
  for (const [title, [markup, first, ...others]] of Object.entries(CASES)) {
    it(`starts the value beside ${title}`, () => {
      const { root, problems } = place(markup);
      expect(serialize(root)).to.eql({ a: first });
      for (const a of [...others, first]) {
        populate(root, { a });
        expect(serialize(root)).to.eql({ a });
      }
      expect(problems).to.eql([]);
    });
  }

  it('adds no entry, and stays empty through a load', () => {
    const { root, $$ } = place(empty + boxes('a[]') + seed('object', '{}', 'o') + text('o[k]', ''));
    populate(root, { a: ['blue'], o: { k: 'x', unknown: 1 } });
    expect($$('[type=hidden]').map(({ value }) => value)).to.eql(['[]', '{}']);
    expect(toEntries(root)).to.eql([
      ['a[]', 'blue'],
      ['o[k]', 'x'],
    ]);
  });

  it('keeps its keys through a patch, and returns to its markup', async () => {
    const { form } = await mountForm(seed('object', '{"id":1}') + text('a[k]', 'x'));
    form.value = { a: { id: 2, k: 'y' } };
    form.patch({ a: { k: 'z' } });
    expect(form.value).to.eql({ a: { id: 2, k: 'z' } });
    form.reset();
    expect(form.value).to.eql({ a: { id: 1, k: 'x' } });
    form.patch({ a: { id: 3 } });
    form.value = { a: { k: 'w' } };
    expect(form.value).to.eql({ a: { id: 1, k: 'w' } });
  });

  it('gives up a list that it held alone, once the fields are there', () => {
    const { root } = place(empty);
    populate(root, { a: ['blue'] });
    root.insertAdjacentHTML('beforeend', boxes('a[]'));
    populate(root, { a: ['red'] });
    expect(serialize(root)).to.eql({ a: ['red'] });
  });

  it('is no seed as an item, as a twin, or when it holds no container', () => {
    const read = (markup) => serialize(place(markup).root).a;
    expect(read(seed('array', '[]', 'a[]') + text('a[]', 'x'))).to.eql([[], 'x']);
    expect(read(seed('array', '[1]') + seed('array', '[2]'))).to.eql([[1], [2]]);
    expect(read(seed('json', '5') + text('a[k]', 'x'))).to.eql({ '': 5, k: 'x' });
  });
});
