import { expect } from '@open-wc/testing';
import { populate, serialize } from '../../src/core.js';
import { $, Syphon } from '../support/serializers.bundle.js';
import {
  backs,
  clashes,
  compare,
  forAllForms,
  formOf,
  input,
  sectionOf,
  somePair,
  THROWS,
} from './compare.js';

const nameOf = (field) => field.name || field.dataset.name;
const pathOf = (field) => [
  ...nameOf(field).match(/[^[\]]+/g),
  ...(nameOf(field).endsWith('[]') ? [''] : []),
];

/** Whether a value can't say which options were chosen. Syphon's own load fails there too. */
const isAmbiguous = (select) => {
  const options = [...select.options];
  if (select.multiple) return new Set(options.map(({ value }) => value)).size < options.length;
  const chosen = $(select).val();
  const first = options.find(({ value }) => value === (chosen ?? ''));
  return first && (chosen === null || first.matches('[disabled], optgroup[disabled] *'));
};

const library = {
  ...(await sectionOf('Backbone.Syphon')),
  theirs: (form, options) => Syphon.serialize(form, options),
  ours: '[data-value-type]',
  staysInside: true,
  fieldsOf: (form) =>
    [...form.querySelectorAll('input[name], select, textarea, [data-name]')].filter(
      ({ type }) => !/submit|reset|button/.test(type),
    ),
  differences: {
    'Repeated name': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b, ordered) =>
            ordered &&
            !backs(a, b) &&
            `${pathOf(a)}` === `${pathOf(b)}` &&
            !(a.type === 'radio' && b.type === 'radio'
              ? a.name === b.name
              : pathOf(a).at(-1) === ''),
        ),
      examples: [[input('a') + input('a', 'y'), { a: 'y' }, { a: ['x', 'y'] }]],
    },
    'Value and parent': {
      applies: (fields) => clashes(fields.map(pathOf)),
      examples: [[input('a[b]') + input('a', 'y'), { a: 'y' }, { a: { '': 'y', b: 'x' } }]],
    },
    'Odd name': {
      applies: (fields) =>
        fields.some((field) => /\[].*\[]$/.test(nameOf(field)) || /^\d+$/.test(field.dataset.name)),
      examples: [
        [input('a[][b][]'), { a: { b: 'x' } }, { a: { b: ['x'] } }],
        ['<p contenteditable="true" data-name="1">x</p>', THROWS, { 1: 'x' }],
      ],
    },
    'Type suffix': {
      applies: (fields) => fields.some((field) => /:(?!other|g)/.test(nameOf(field))),
      examples: [[input('a:number', '1'), { 'a:number': '1' }, { a: 1 }]],
    },
    'Multiple select named `a[]`': {
      applies: (fields) => fields.some(({ multiple, name }) => multiple && name.endsWith('[]')),
      examples: [
        ['<select multiple name="a[]"><option selected>x</select>', { a: [['x']] }, { a: ['x'] }],
      ],
    },
    'Radio among other fields named `a[]`': {
      applies: (fields) =>
        somePair(
          fields,
          (a, b) => a.type === 'radio' && b.type !== 'radio' && `${pathOf(a)}` === `${pathOf(b)}`,
        ),
      examples: [
        [
          input('a[]', '', 'type="hidden"') + input('a[]', 'x', 'type="radio" checked'),
          { a: ['', 'x'] },
          { a: ['x'] },
        ],
      ],
    },
    'Unsafe HTML in a region': {
      applies: (fields) => fields.some((field) => field.querySelector('[id]')),
      examples: [
        [
          '<p contenteditable="true" data-name="a"><i id="i">x</i></p>',
          { a: '<i id="i">x</i>' },
          { a: '<i>x</i>' },
        ],
      ],
    },
    'Region whose `contenteditable` is not `true`': {
      applies: (fields) =>
        fields.some((field) => field.matches('[contenteditable]:not([contenteditable=true])')),
      examples: [['<p contenteditable data-name="a">x</p>', { a: '' }, { a: 'x' }]],
    },
    'File or image input': {
      applies: (fields) => fields.some(({ type }) => type === 'file' || type === 'image'),
      examples: [
        [input('a', '', 'type="file"') + input('b', 'x', 'type="image"'), { a: '', b: 'x' }, {}],
      ],
    },
    '`include`, `exclude`': {
      examples: [
        [input('a[b]'), {}, { a: { b: 'x' } }, { include: ['a'] }],
        [input('a[b]'), { a: { b: 'x' } }, {}, { exclude: ['a'] }],
        [input('a'), { a: 'x' }, {}, { include: ['a'], exclude: ['a'] }],
      ],
    },
  },
};

describe('the recipe for Backbone.Syphon', () => {
  compare(library);

  it("fills a changed form with Syphon's value", () =>
    forAllForms(library, (form) => {
      if ([...form.querySelectorAll('select')].some(isAmbiguous)) return;
      const value = Syphon.serialize(form);
      for (const field of library.fieldsOf(form)) {
        if (field.isContentEditable) field.textContent = 'changed';
        else if (field.type === 'checkbox') field.checked = !field.checked;
        else if (field.type === 'radio') field.checked = false;
        else field.value = '7';
      }
      populate(form, value, library.options);
      expect(Syphon.serialize(form)).to.eql(value);
    }));

  it('differs: a load misses a radio that shares the name a[] with a hidden input', () => {
    const form = formOf(input('a[]', 'x', 'type="hidden"') + input('a[]', 'y', 'type="radio"'));
    populate(form, { a: ['x', 'y'] }, library.options);
    expect(Syphon.serialize(form)).to.eql({ a: ['x'] });
  });

  it('loads the first of two options with one value, as Syphon does', () => {
    const markup = '<select name="a"><option value="" disabled><option value=""><option>x</select>';
    const [here, there] = [formOf(markup), formOf(markup)];
    here.a.value = there.a.value = 'x';
    populate(here, { a: '' }, library.options);
    Syphon.deserialize(there, { a: '' });
    expect([here.a.selectedIndex, there.a.selectedIndex]).to.eql([0, 0]);
  });

  it('reads an indeterminate box as null', () => {
    const form = formOf(input('a', 'x', 'type="checkbox"') + input('b[]', 'x', 'type="checkbox"'));
    for (const box of form.elements) box.indeterminate = true;
    expect(serialize(form, library.options))
      .to.eql(Syphon.serialize(form))
      .and.eql({ a: null, b: [null] });
  });

  it("ignores another form's radios", () => {
    formOf(input('a', 'x', 'type="radio" checked'));
    const form = formOf(input('a', 'x', 'type="radio"'));
    expect(serialize(form, library.options)).to.eql(Syphon.serialize(form));
  });

  it('is needed for regions, disabled fields and dots', () => {
    const form = formOf(
      `<p contenteditable="true" data-name="a"><b>x</b></p>${input('b', 'x', 'disabled')}${input('c.d')}`,
    );
    expect(Syphon.serialize(form)).to.eql({ a: '<b>x</b>', b: 'x', 'c.d': 'x' });
    expect(serialize(form)).to.eql({ a: 'x', c: { d: 'x' } });
  });

  it('loads null as a blank option, as Syphon does', () => {
    const markup = '<select name="a"><option value=""><option selected>x</select>';
    const [here, there] = [formOf(markup), formOf(markup)];
    populate(here, { a: null }, library.options);
    Syphon.deserialize(there, { a: null });
    expect(Syphon.serialize(here)).to.eql(Syphon.serialize(there));
  });
});
