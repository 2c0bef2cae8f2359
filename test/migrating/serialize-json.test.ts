import { expect } from '@open-wc/testing';
import { serialize } from '../../src/core.js';
import { $ } from '../support/serializers.bundle.js';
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
  THROWS,
} from './compare.js';

const TICKED = 'type="checkbox" checked';

const TYPES = ['string', 'number', 'boolean', 'null', 'array', 'object'];

const split = ({ name, dataset }) =>
  dataset.valueType ? [name, dataset.valueType] : $.serializeJSON.splitType(name);
const typeOf = (field) => split(field)[1] || 'string';
const pathOf = (field) => keysOf(split(field)[0].replace(/^\[/, ''));
const fits = (type, text) =>
  ({ number: !isNaN(text), array: /^\[.*]$/.test(text), object: /^{.*}$/.test(text) })[type] ??
  true;
const isSeed = ({ type, name, value }) =>
  type === 'hidden' && /^[^[]*(:array\[]|:object{})$/.test(name + value);
const valuesOf = (field) =>
  [
    field.type === 'checkbox' && !field.checked ? field.dataset.uncheckedValue : $(field).val(),
  ].flat();

const library = {
  ...(await sectionOf('jquery.serializeJSON')),
  theirs: (form, options) => $(form).serializeJSON(options),
  ours: 'input[data-name]',
  fieldsOf: (form) =>
    [...new Set($.serializeJSON.serializeArray($(form)).map(({ el }) => el))].filter(
      (field) => typeOf(field) !== 'skip',
    ),
  differences: {
    'Several values for a name with no `[]`': {
      applies: (fields) => {
        const single = fields.filter((field) => pathOf(field).at(-1) !== '');
        return (
          single.some(({ multiple }) => multiple) ||
          somePair(
            single,
            (a, b, ordered) =>
              ordered &&
              `${pathOf(a)}` === `${pathOf(b)}` &&
              !pathOf(a).includes('') &&
              !backs(a, b),
          )
        );
      },
      examples: [
        [input('a') + input('a', 'y'), { a: 'y' }, { a: ['x', 'y'] }],
        ['<select multiple name="a"><option selected>x</select>', { a: 'x' }, { a: ['x'] }],
      ],
    },
    'Value and parent': {
      applies: (fields) =>
        clashes(fields.filter((field) => !isSeed(field)).map(pathOf)) ||
        somePair(
          fields,
          (seed, field, ordered) =>
            isSeed(seed) &&
            pathOf(seed)[0] === pathOf(field)[0] &&
            (!ordered || (seed.value === '[]' && pathOf(field)[1] !== '')),
        ),
      examples: [[input('a') + input('a[b]', 'y'), { a: { b: 'y' } }, { a: { '': 'x', b: 'y' } }]],
    },
    'Rows in columns': {
      applies: (fields) => {
        const cells = fields.map(pathOf).filter((path) => path.slice(0, -1).includes(''));
        return cells.some((cell, i) => {
          const isPeer = (other) => other[0] === cell[0];
          const repeats = `${cells.slice(i + 1).find(isPeer)}` === `${cell}`;
          return repeats && cells.some((other) => isPeer(other) && `${other}` !== `${cell}`);
        });
      },
      examples: [
        [
          input('a[][x]', 1) + input('a[][x]', 2) + input('a[][y]', 3) + input('a[][y]', 4),
          { a: [{ x: '1' }, { x: '2', y: '3' }, { y: '4' }] },
          {
            a: [
              { x: '1', y: '3' },
              { x: '2', y: '4' },
            ],
          },
        ],
      ],
    },
    'List in a row, resumed after another key': {
      applies: (fields) => {
        const paths = fields
          .map((field) => `${pathOf(field)}`)
          .filter((path) => path.includes(',,'));
        return paths.some((path, i) => path.endsWith(',') && paths.indexOf(path, i + 1) > i + 1);
      },
      examples: [
        [
          input('a[][x][]', 1) + input('a[][y]', 2) + input('a[][x][]', 3),
          { a: [{ x: ['1', '3'], y: '2' }] },
          { a: [{ x: ['1'], y: '2' }, { x: ['3'] }] },
        ],
      ],
    },
    'Unknown suffix': {
      applies: (fields) => fields.some((field) => !TYPES.includes(typeOf(field))),
      examples: [
        [input('a:other'), THROWS, { 'a:other': 'x' }],
        [input('a:json', 1), THROWS, { a: 1 }],
      ],
    },
    "Text that doesn't fit its type": {
      applies: (fields) =>
        fields.some((field) => valuesOf(field).some((text) => !fits(typeOf(field), text))),
      examples: [
        [input('a:number'), { a: NaN }, { a: 'x' }],
        [input('a:array'), THROWS, { a: 'x' }],
        [input('a:object', 1), { a: 1 }, { a: '1' }],
      ],
    },
    'Unchecked value in a list': {
      applies: (fields) =>
        fields.some(
          (field) => field.type === 'checkbox' && !field.checked && pathOf(field).at(-1) === '',
        ),
      examples: [
        [input('a[]', 'x', 'type="checkbox" data-unchecked-value="no"'), { a: ['no'] }, { a: [] }],
      ],
    },
    'Hidden input beside a choice': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b) =>
            a.type === 'hidden' &&
            isChoice(b) &&
            `${pathOf(a)}` === `${pathOf(b)}` &&
            (pathOf(a).at(-1) === '' ? !a.value : pathOf(a).includes('')),
        ),
      examples: [
        [
          input('a[][x]', 0, 'type="hidden"') + input('a[][x]', 1, TICKED),
          { a: [{ x: '0' }, { x: '1' }] },
          { a: [{ x: '1' }] },
        ],
        [
          input('a[]', '', 'type="hidden"') + input('a[]', 1, TICKED),
          { a: ['', '1'] },
          { a: ['1'] },
        ],
      ],
    },
    '`data-skip-falsy`': {
      examples: [[input('a', '', 'data-skip-falsy="true"'), {}, { a: '' }]],
    },
  },
};

describe('the recipe for jquery.serializeJSON', () => {
  compare(library);
  fillsWithoutAdapters(library);

  it('can follow disableColonTypes', () => {
    const [, selector] = /`disableColonTypes`.*?`(.*?)`/.exec(library.section);
    const [hiding, typing] = library.options.adapters;
    const form = formOf(
      input('a:number', 1) +
        input('b[c]:skip') +
        input('form:d', 2, 'data-value-type="number"') +
        input('e:boolean', 'on', TICKED) +
        input('form:go', 'Go', 'type="submit"'),
    );
    expect(
      serialize(form, { ...library.options, adapters: [hiding, { ...typing, selector }] }),
    ).to.eql(library.theirs(form, { disableColonTypes: true }));
  });

  it('can follow defaultType', () => {
    const [hiding, typing] = library.options.adapters;
    const adapters = [hiding, { ...typing, key: ({ name }) => name && `${name}:number` }];
    const form = formOf(input('a', 1) + input('b:string', 2));
    expect(serialize(form, { ...library.options, adapters })).to.eql(
      library.theirs(form, { defaultType: 'number' }),
    );
  });

  it('can follow useIntKeysAsArrayIndex, but closes gaps', () => {
    const form = formOf(input('a[1]', 'y') + input('a[0]') + input('b[1]'));
    const a = ['x', 'y'];
    expect(library.theirs(form, { useIntKeysAsArrayIndex: true })).to.eql({
      a,
      b: [undefined, 'x'],
    });
    expect(serialize(form, { ...library.options, intKeys: 'array' })).to.eql({ a, b: ['x'] });
  });

  it('can follow customTypes', () => {
    const customTypes = { upper: (text) => text.toUpperCase() };
    const form = formOf(input('a:upper') + input('b', 'y', 'data-value-type="upper"'));
    const types = { ...library.options.types, ...customTypes };
    expect(serialize(form, { ...library.options, types }))
      .to.eql(library.theirs(form, { customTypes }))
      .and.eql({ a: 'X', b: 'Y' });
  });

  it('can follow checkboxUncheckedValue', () => {
    const boxes = (rest) => formOf(input('a', 1, rest) + input('b:boolean', 'on', rest));
    expect(serialize(boxes('type="checkbox" data-unchecked-value="0"'), library.options))
      .to.eql(library.theirs(boxes('type="checkbox"'), { checkboxUncheckedValue: '0' }))
      .and.eql({ a: '0', b: false });
  });

  it('can follow skipFalsyValuesForTypes, but keeps 0 and false', () => {
    const form = formOf(input('a', '') + input('b:number', 0) + input('c:boolean', 'false'));
    expect(library.theirs(form, { skipFalsyValuesForTypes: TYPES })).to.eql({});
    expect(serialize(form, { ...library.options, empty: 'omit' })).to.eql({ b: 0, c: false });
  });

  it('adds ticked boxes to a hidden seed', () => {
    const form = formOf(
      input('tags:array', '[]', 'type="hidden"') + input('tags[]', 'red', TICKED),
    );
    expect(library.theirs(form)).to.eql({ tags: ['red'] });
    for (const options of [library.options, {}])
      expect(serialize(form, options)).to.eql({ tags: ['red'] });
  });

  it('is needed for dots, inner brackets, :boolean and :null', () => {
    const form = formOf(
      input('a.b') + input('x[y[z]]') + input('c:boolean', 'no') + input('d:null', 0),
    );
    expect(library.theirs(form)).to.eql({ 'a.b': 'x', x: { y: { z: 'x' } }, c: true, d: null });
    expect(serialize(form)).to.eql({ a: { b: 'x' }, 'x[y[z]]': 'x', c: false, d: '0' });
  });
});
