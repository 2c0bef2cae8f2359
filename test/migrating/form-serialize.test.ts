import { expect } from '@open-wc/testing';
import { serialize, toSearchParams } from '../../src/core.js';
import { formSerialize } from '../support/serializers.bundle.js';
import {
  clashes,
  compare,
  formOf,
  input,
  keysOf,
  sectionOf,
  somePair,
  fillsWithoutAdapters,
  THROWS,
  withDisabled,
} from './compare.js';

const pathOf = ({ name, multiple }) => [
  ...(name.includes(']') ? keysOf(name.replace(/^\[/, '')) : [name]),
  ...(multiple && !name.endsWith('[]') ? [''] : []),
];
const isIndex = (key) => /^(0|[1-9]\d*)$/.test(key);

const library = {
  ...(await sectionOf('form-serialize')),
  theirs: (form) => formSerialize(form, { hash: true }),
  ours: '[data-value-type]',
  fieldsOf: (form) =>
    [...form.querySelectorAll(':is(input, select, textarea)[name]:not([disabled])')].filter(
      ({ type, value, checked, multiple, selectedIndex }) =>
        /checkbox|radio/.test(type)
          ? checked && value
          : multiple
            ? selectedIndex >= 0
            : value && !/submit|reset|button|image|file/.test(type),
    ),
  differences: {
    'Repeated name with brackets': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b) =>
            `${pathOf(a)}` === `${pathOf(b)}` && a.name.includes(']') && pathOf(a).at(-1) !== '',
        ),
      examples: [[input('a[b]') + input('a[b]', 'y'), { a: { b: 'y' } }, { a: { b: ['x', 'y'] } }]],
    },
    'Value and parent': {
      applies: (fields) => clashes(fields.map(pathOf)),
      examples: [
        [input('a') + input('a[b]', 'y'), THROWS, { a: { '': 'x', b: 'y' } }],
        [
          input('a[b]') + input('a[]', 'y'),
          { a: { b: 'x', _values: ['y'] } },
          { a: { b: 'x', 0: 'y' } },
        ],
      ],
    },
    'Indexes with gaps, or beside other keys': {
      applies: (fields) => {
        const paths = fields.map(pathOf);
        return paths.some((path) =>
          path.some((index, depth) => {
            if (!depth || !index || isNaN(index)) return false;
            const parent = `${path.slice(0, depth)}`;
            const keys = paths
              .filter((other) => `${other.slice(0, depth)}` === parent)
              .map((other) => other[depth]);
            return !keys.every(isIndex) || index >= new Set(keys).size;
          }),
        );
      },
      examples: [
        [input('a[1]'), { a: Object.assign([], { 1: 'x' }) }, { a: { 1: 'x' } }],
        [input('a[00]'), { a: ['x'] }, { a: { '00': 'x' } }],
      ],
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
    'Malformed name': {
      applies: (fields) =>
        fields.some(
          ({ name, multiple }) =>
            (multiple ? /[[\]]/ : /]/).test(name) && !/^[^[]*(\[[^[\]]*])+$/.test(name),
        ),
      examples: [
        [input('a[b[c]]'), { a: { c: 'x' } }, { 'a[b[c]]': 'x' }],
        [input('a[b]:number'), { a: { b: 'x' } }, { 'a[b]:number': 'x' }],
      ],
    },
    'Blank or disabled option chosen in a multiple select': {
      applies: (fields) =>
        fields.some(
          (field) =>
            field.multiple &&
            field.querySelector(':checked:is([value=""], [disabled], optgroup[disabled] *)'),
        ),
      examples: [
        [
          '<select multiple name="a"><option selected disabled>x<option selected value=""></select>',
          { a: ['x'] },
          { a: [''] },
        ],
      ],
    },
  },
};

describe('the recipe for form-serialize', () => {
  compare(library);
  fillsWithoutAdapters(library);

  it('can follow disabled: true', () => {
    const form = formOf(input('a', 'x', 'disabled'));
    expect(serialize(form, withDisabled(library.options))).to.eql(
      formSerialize(form, { disabled: true }),
    );
  });

  it('can follow empty: true, but for choices that are not made', () => {
    const form = formOf(
      input('a', '') + input('b', 'on', 'type="checkbox"') + input('c', 'x', 'type="radio"'),
    );
    expect(formSerialize(form, { empty: true })).to.eql({ a: '', b: '', c: '' });
    expect(serialize(form, { ...library.options, adapters: [] })).to.eql({
      a: '',
      b: false,
      c: null,
    });
  });

  it('has a string whose names only names: markup keeps', () => {
    const names = ['a.b', 'c', 'c', 'd[][x]', 'e:number'];
    const form = formOf(names.map((name) => input(name, 1)).join(''));
    expect(`${toSearchParams(form, { names: 'markup' })}`).to.equal(formSerialize(form));
    expect([...toSearchParams(form).keys()]).to.eql(['a[b]', 'c[]', 'c[]', 'd[0][x]', 'e']);
  });

  it('has a string that drops the blanks which toSearchParams keeps', () => {
    const form = formOf(input('a', '') + input('b', 'é +'));
    expect(formSerialize(form)).to.equal('b=%C3%A9+%2B');
    expect(`${toSearchParams(form, { names: 'markup' })}`).to.equal('a=&b=%C3%A9+%2B');
  });
});
