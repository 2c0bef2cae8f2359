import { expect } from '@open-wc/testing';
import { defaults, populate, serialize, toEntries } from '../../src/core.js';
import { place } from '../support/page.js';

const read = (markup, options?) => serialize(place(markup).root, options);

describe('serialize', () => {
  it('works on a shadow root', () => {
    const shadow = place('').root.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<input name="a">';
    populate(shadow, { a: 'x' });
    expect(serialize(shadow)).to.eql({ a: 'x' });
  });

  it("works on a form whose fields hide the form's own members", () => {
    const names = [
      'elements',
      'localName',
      'getAttribute',
      'firstChild',
      'closest',
      'nodeType',
      'parentNode',
      'children',
    ];
    const { root } = place(
      `<form>${names.map((name) => `<input name="${name}" value="1">`).join('')}</form>`,
    );
    for (const from of [root, root.firstChild]) expect(Object.keys(serialize(from))).to.eql(names);
  });

  it('lets disabled and unticked fields mark their rows', () =>
    expect(
      read(`<input name="r[][n]" disabled><input name="r[][ok]" type="checkbox" checked>
        <input name="r[][n]" value="B"><input name="r[][ok]" type="checkbox">`),
    ).to.eql({ r: [{ ok: true }, { n: 'B', ok: false }] }));

  it("keeps a row's hidden input with its checkbox", () => {
    const row = (state) =>
      `<input type="hidden" name="r[][ok]" value="0"><input type="checkbox" name="r[][ok]" value="1" ${state}><input name="r[][t][]" value="a"><input name="r[][t][]" value="b">`;
    expect(read(row('') + row('checked'))).to.eql({
      r: [
        { ok: '0', t: ['a', 'b'] },
        { ok: '1', t: ['a', 'b'] },
      ],
    });
  });

  it('takes the hidden input that posts for a disabled field, but not one that backs it', () =>
    expect(
      read(`<input type="hidden" name="a" value="1"><input type="checkbox" name="a" value="1" checked disabled>
      <input type="hidden" name="k" value="y"><input type="radio" name="k" value="y" checked disabled>
      <input type="hidden" name="s" value="x"><select name="s" disabled><option>x</option></select>
      <input type="checkbox" name="b" value="true" checked disabled><input type="hidden" name="b" value="false">`),
    ).to.eql({ a: '1', k: 'y', s: 'x' }));

  it('appends after explicit indexes', () =>
    expect(read('<input name="a[]" value="z"><input name="a[0]" value="y">')).to.eql({
      a: ['y', 'z'],
    }));

  it('makes no array with intKeys "object"', () =>
    expect(read('<input name="a[0]" value="y">', { intKeys: 'object' })).to.eql({ a: { 0: 'y' } }));

  it('gives null for a disabled placeholder', () =>
    expect(
      read('<select name="s"><option value="" disabled selected>Pick</option></select>'),
    ).to.eql({ s: null }));

  it('turns blanks into null on request', () =>
    expect(read('<input name="a"><input name="l[]">', { empty: 'null' })).to.eql({
      a: null,
      l: [null],
    }));

  it("gives an element's checkboxes as submitted, or as booleans", () => {
    const { root } = place(
      '<input type="checkbox" name="a" checked><input type="checkbox" name="b" value="x">',
    );
    expect(toEntries(root)).to.eql([['a', 'on']]);
    expect(toEntries(root, { checkboxes: 'boolean' })).to.eql([
      ['a', 'true'],
      ['b', 'false'],
    ]);
  });
});

describe('value types', () => {
  const examples = [
    ['number', '1.5', 1.5],
    ['boolean', 'true', true],
    ['null', '', null],
    ['array', '[1,"a"]', [1, 'a']],
    ['object', '{"a":1}', { a: 1 }],
    ['json', '"text"', 'text'],
    ['date', '2030-05-04T21:30:00.000Z', '2030-05-04T21:30:00.000Z'],
  ];
  for (const [type, text, value] of examples) {
    it(`${type} works in both directions`, () => {
      const { root, $ } = place(`<input name="a:${type}" value="other">`);
      populate(root, { a: value });
      expect([$('input').value, serialize(root).a]).to.eql([text, value]);
    });
  }

  for (const [type, text] of [
    ['number', '0x10'],
    ['number', '1,5'],
    ['boolean', 'maybe'],
    ['array', '{}'],
    ['date', '2030-02-30'],
  ]) {
    it(`${type} keeps ${text} as typed, with one problem`, () => {
      const { root, codes } = place(`<input name="a:${type}" value="${text}">`);
      expect([serialize(root).a, serialize(root).a, codes()]).to.eql([text, text, ['unparsable']]);
    });
  }

  it('date makes a round trip through local time', () => {
    const { root } = place('<input type="datetime-local" name="a:date">');
    populate(root, { a: '2030-05-04T23:30:00-08:00' });
    expect(serialize(root).a).to.equal('2030-05-05T07:30:00.000Z');
  });

  it('html stays text, and names its import', () => {
    const { root, problems } = place(
      '<div contenteditable data-name="a" data-value-type="html"><b>x</b></div>',
    );
    expect(serialize(root)).to.eql({ a: 'x' });
    expect(problems[0].message).to.include('smart-form/html');
  });
});

describe('options', () => {
  afterEach(() => {
    delete defaults.empty;
    defaults.types = {};
  });

  it('rank the call above attributes above defaults, and add maps together', () => {
    const { root } = place(
      '<input name="a"><input name="b:up" value="x"><input name="c:twice" value="y">',
    );
    defaults.empty = 'null';
    defaults.types.up = (raw) => raw.toUpperCase();
    expect(serialize(root, { types: { twice: (raw) => raw + raw } })).to.eql({
      a: null,
      b: 'X',
      c: 'yy',
    });
    root.setAttribute('empty', 'omit');
    expect(serialize(root)).to.not.have.property('a');
    expect(serialize(root, { empty: 'keep' }).a).to.equal('');
  });

  it('switch a built-in off by its name', () =>
    expect(
      read(
        '<input type="checkbox" name="a[]" value="x"><input name="n:number" value="1" disabled>',
        {
          filters: { checked: false, enabled: false },
          types: { number: false },
        },
      ),
    ).to.eql({ a: ['x'], 'n:number': '1' }));

  it('include and exclude by whole keys, in both directions', () => {
    const { root, $ } = place(
      '<input name="c[name]"><input name="c[password]" value="p"><input name="cc">',
    );
    const options = { include: ['c'], exclude: ['c.password'] };
    populate(root, { c: { name: 'n', password: 'other' } }, options);
    expect([serialize(root, options), $('[value=p]').value]).to.eql([{ c: { name: 'n' } }, 'p']);
  });

  it('split names, filter by path, and run hooks', () => {
    const { root } = place('<input name="a-b"><input name="a-c">');
    const options = {
      splitName: (name) => name.split('-'),
      filters: { first: (_, path) => path[1] === 'b' },
      beforePopulate: (value) => value.wrapped,
      afterSerialize: (value) => ({ wrapped: value }),
    };
    populate(root, { wrapped: { a: { b: 'x' } } }, options);
    expect(serialize(root, options)).to.eql({ wrapped: { a: { b: 'x' } } });
  });

  it('report a value that is none of the choices', () => {
    const { root, codes } = place('<input name="a">');
    expect([serialize(root, { empty: 'nil' }), codes()]).to.eql([{ a: '' }, ['bad-option']]);
  });
});

describe('bad input', () => {
  const fail = () => {
    throw new Error('boom');
  };
  const faulty = {
    "an adapter's read": { adapters: [{ selector: '[name=a]', read: fail }] },
    "an adapter's key": { adapters: [{ selector: '[name=a]', key: fail }] },
    'a type': { types: { own: fail } },
    'a type that gives NaN': { types: { own: () => NaN } },
    'a filter': { filters: { own: (element) => element.name !== 'a' || fail() } },
    'a hook': { afterSerialize: fail },
  };
  for (const [what, options] of Object.entries(faulty)) {
    it(`${what} that fails stops no other field`, () => {
      const type = options.types ? 'data-value-type="own"' : '';
      const { root, problems } = place(
        `<input name="a" value="1" ${type}><input name="b" value="2">`,
      );
      expect(serialize(root, options)).to.have.keys('a', 'b').and.include({ b: '2' });
      expect(problems).to.have.length(1);
    });
  }

  it("an adapter's write that fails keeps the value", () => {
    const { root, problems } = place('<input name="a"><input name="b">');
    const options = { adapters: [{ selector: '[name=a]', write: fail }] };
    populate(root, { a: '1', b: '2' }, options);
    expect(serialize(root, options)).to.eql({ a: '1', b: '2' });
    expect(problems.map(({ message }) => message).join())
      .to.include('"a"')
      .and.include('boom');
  });

  it('hostile names and objects reach no prototype', () => {
    const { root } = place(
      '<input name="constructor[prototype][x]" value="1"><input name="a.__proto__.x"><input name="toString">',
    );
    populate(root, '{"__proto__":{"x":1},"constructor":{"prototype":{"x":"2"}}}', {
      keepUnknown: true,
    });
    expect(serialize(root, { keepUnknown: true })).to.eql({
      constructor: { prototype: { x: '2' } },
      toString: '',
    });
    expect({}.x).to.equal(undefined);
  });

  it('huge indexes stay small, and deep names are skipped', () => {
    const { root, codes } = place(
      `<input name="a[99999999999999999999]"><input name="b${'[x]'.repeat(50_000)}">`,
    );
    expect([serialize(root, { intKeys: 'array' }), codes()]).to.eql([{ a: [''] }, ['unsafe-name']]);
  });

  it('a record that would blow up is refused, and no field changes', () => {
    const { root } = place('<input name="a" value="1">');
    const cycle = { a: '2' };
    cycle.self = cycle;
    let bomb = [];
    for (let i = 0; i < 40; i++) bomb = [bomb, bomb];
    const causes = [
      [cycle, 'cycle'],
      ['{"a":', 'JSON'],
      [[], 'Array'],
      [7, 'Number'],
      [{ a: new Array(1e9) }, 'large'],
      [{ bomb }, 'large'],
    ];
    for (const [value, cause] of causes)
      expect(() => populate(root, value)).to.throw(TypeError, cause);
    expect(serialize(root)).to.eql({ a: '1' });
  });

  it('10,000 fields make a round trip', () => {
    const { root } = place('<input name="r[][a]"><input name="r[][b]" type="number">'.repeat(5000));
    const r = Array.from({ length: 5000 }, (_, i) => ({ a: `${i}`, b: i }));
    root.hidden = true;
    populate(root, { r });
    expect(JSON.stringify(serialize(root))).to.equal(JSON.stringify({ r }));
  });
});
