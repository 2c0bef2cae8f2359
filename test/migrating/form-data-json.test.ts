import { expect } from '@open-wc/testing';
import { populate, serialize, toEntries } from '../../src/core.js';
import { listen } from '../support/page.js';
import { FormDataJson } from '../support/serializers.bundle.js';
import {
  backs,
  clashes,
  compare,
  fillsWithoutAdapters,
  formOf,
  input,
  isChoice,
  keysOf,
  sectionOf,
  somePair,
  withDisabled,
} from './compare.js';

const pathOf = ({ name, multiple }) => keysOf(multiple ? name.replace(/\[]$/, '') : name);

const library = {
  ...(await sectionOf('form-data-json')),
  theirs: (form) => FormDataJson.toJson(form),
  ours: '[data-value-type]',
  fieldsOf: (form) =>
    [...form.querySelectorAll(':is(input, select, textarea)[name]:not([disabled])')].filter(
      ({ type, checked }) =>
        /checkbox|radio/.test(type) ? checked : !/submit|reset|button|image/.test(type),
    ),
  differences: {
    'Repeated name': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b, ordered) =>
            ordered && `${pathOf(a)}` === `${pathOf(b)}` && pathOf(a).at(-1) !== '' && !backs(a, b),
        ),
      examples: [[input('a') + input('a', 'y'), { a: 'y' }, { a: ['x', 'y'] }]],
    },
    'Value and parent': {
      applies: (fields) => clashes(fields.map(pathOf)),
      examples: [[input('a') + input('a[b]', 'y'), { a: { b: 'y' } }, { a: { '': 'x', b: 'y' } }]],
    },
    Rows: {
      applies: (fields) => fields.some(({ name }) => name.includes('[][')),
      examples: [
        [
          input('a[][x]', 1) + input('a[][y]', 2),
          { a: [{ x: '1' }, { y: '2' }] },
          { a: [{ x: '1', y: '2' }] },
        ],
      ],
    },
    'Radio named `a[]`': {
      applies: (fields) => fields.some(({ type, name }) => type === 'radio' && name.endsWith('[]')),
      examples: [[input('a[]', 'x', 'type="radio" checked'), { a: 'x' }, { a: ['x'] }]],
    },
    'Blank hidden input beside checkboxes named `a[]`': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b) =>
            a.type === 'hidden' &&
            !a.value &&
            isChoice(b) &&
            a.name === b.name &&
            a.name.endsWith('[]'),
        ),
      examples: [
        [
          input('a[]', '', 'type="hidden"') + input('a[]', 'x', 'type="checkbox" checked'),
          { a: ['', 'x'] },
          { a: ['x'] },
        ],
      ],
    },
    'File input with brackets': {
      applies: (fields) => fields.some(({ type, name }) => type === 'file' && name.includes('[')),
      examples: [[input('a[b]', '', 'type="file"'), { a: [] }, {}]],
    },
    'Leading bracket': {
      applies: (fields) => fields.some(({ name }) => name.startsWith('[')),
      examples: [[input('[a]') + input('b'), { 0: { a: 'x' }, b: 'x' }, { '[a]': 'x', b: 'x' }]],
    },
    'Padded index': {
      applies: (fields) => fields.some(({ name }) => /\[0\d/.test(name)),
      examples: [[input('a[00]'), { a: ['x'] }, { a: { '00': 'x' } }]],
    },
    'No names, or only 0…n−1, at the top': {
      applies: (fields) =>
        fields.every((field) => field.type === 'file' || /^\d+$/.test(pathOf(field)[0])),
      examples: [
        ['', [], {}],
        [input('0'), ['x'], { 0: 'x' }],
      ],
    },
    'Disabled option chosen in a multiple select': {
      applies: (fields) =>
        fields.some(
          (field) =>
            field.multiple && field.querySelector(':checked:is([disabled], optgroup[disabled] *)'),
        ),
      examples: [
        ['<select multiple name="a"><option selected disabled>x</select>', { a: ['x'] }, { a: [] }],
      ],
    },
  },
};

describe('the recipe for form-data-json', () => {
  compare(library);
  fillsWithoutAdapters(library);

  const loads = {
    fromJson: [(form) => FormDataJson.fromJson(form, { a: 'y' }), { a: 'y' }, { patch: true }],
    clearOthers: [
      (form) => FormDataJson.fromJson(form, { a: 'y' }, { clearOthers: true }),
      { a: 'y' },
    ],
    clear: [(form) => FormDataJson.clear(form), null],
  };
  for (const [title, [load, value, options]] of Object.entries(loads)) {
    it(`can follow ${title}, but spares hidden inputs`, () => {
      const markup =
        input('a') +
        input('b[c]') +
        input('d', 'x', 'type="checkbox" checked') +
        input('token', 'x', 'type="hidden"');
      const [here, there] = [formOf(markup), formOf(markup)];
      load(there);
      populate(here, value, options);
      expect(library.theirs(here)).to.eql({ ...library.theirs(there), token: 'x' });
    });
  }

  it('can follow includeDisabled', () => {
    const form = formOf(input('a', 'x', 'disabled'));
    expect(serialize(form, withDisabled(library.options))).to.eql(
      FormDataJson.toJson(form, { includeDisabled: true }),
    );
  });

  it('can follow triggerChangeEvent', () => {
    const [here, there] = [formOf(input('a')), formOf(input('a'))];
    const heard = [listen(here, 'change'), listen(there, 'change')];
    populate(here, { a: 'y' }, { notify: true });
    FormDataJson.fromJson(there, { a: 'y' }, { triggerChangeEvent: true });
    expect(heard.map(({ length }) => length)).to.eql([1, 1]);
  });

  it('can follow uncheckedValue', () => {
    const form = formOf(input('a', 'x', 'type="checkbox" data-unchecked-value="no"'));
    expect(serialize(form, { ...library.options, adapters: [] }))
      .to.eql(FormDataJson.toJson(form, { uncheckedValue: 'no' }))
      .and.eql({ a: 'no' });
  });

  const isNotC = ({ name }) => name !== 'c';
  const reads = {
    inputFilter: [{ inputFilter: isNotC }, { filters: { isNotC } }],
    skipEmpty: [{ skipEmpty: true }, { empty: 'omit' }],
    arrayify: [{ arrayify: false }, { intKeys: 'object' }],
  };
  for (const [title, [there, here]] of Object.entries(reads)) {
    it(`can follow ${title}`, () => {
      const form = formOf(input('a[0]') + input('b', '') + input('c'));
      expect(serialize(form, { ...library.options, ...here }))
        .to.eql(FormDataJson.toJson(form, there))
        .and.not.eql(library.theirs(form));
    });
  }

  it('keeps a[] a list, where arrayify: false has an object', () => {
    const form = formOf(input('a[]'));
    expect(FormDataJson.toJson(form, { arrayify: false })).to.eql({ a: { 0: 'x' } });
    expect(serialize(form, { ...library.options, intKeys: 'object' })).to.eql({ a: ['x'] });
  });

  it('can follow flatList, but has an entry for each chosen option', () => {
    const form = formOf(
      `${input('a.b')}<select multiple name="c"><option selected>x<option selected>y</select>`,
    );
    expect(FormDataJson.toJson(form, { flatList: true })).to.eql([
      ['a.b', 'x'],
      ['c', ['x', 'y']],
    ]);
    expect(toEntries(form, { names: 'markup' })).to.eql([
      ['a.b', 'x'],
      ['c', 'x'],
      ['c', 'y'],
    ]);
  });
});
