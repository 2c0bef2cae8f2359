import { expect } from '@open-wc/testing';
import { fromTable, toEntries, toFormData, toSearchParams, toTable } from '../../src/core.js';
import { diff } from '../../src/paths/diff.js';
import { exactNumber, parseJson } from '../../src/paths/digits.js';
import { parseName } from '../../src/paths/name.js';
import { qs } from '../support/qs.bundle.js';

describe('parseName', () => {
  const names = {
    'a.b[c.d][]': ['a', 'b', 'c.d', ''],
    '[0].Name': ['0', 'Name'],
    'имя[名 前]': ['имя', '名 前'],
  };
  for (const [name, path] of Object.entries(names)) {
    it(`splits ${name}`, () => expect(parseName(name)).to.eql(path));
  }
  for (const name of ['a[b', 'a..b', 'a.', '.a', 'a]', 'a[b]c', 'a[[b]]']) {
    it(`keeps the malformed ${name} whole`, () => expect(parseName(name)).to.eql([name]));
  }
});

describe('exact numbers', () => {
  it('are numbers while a double gives every digit back', () =>
    expect(['0.1', '-0', '1.50', '1e21', '9007199254740992'].map(exactNumber)).to.eql([
      0.1,
      0,
      1.5,
      1e21,
      2 ** 53,
    ]));

  it('stay text otherwise', () => {
    const texts = ['9007199254740993', '0.12345678901234567891', '1e400', '1e-400'];
    expect(texts.map(exactNumber)).to.eql(texts);
  });

  it('survive JSON text', () =>
    expect(parseJson('{"id":9007199254740993,"n":1.5,"s":"\\"9007199254740993"}')).to.eql({
      id: '9007199254740993',
      n: 1.5,
      s: '"9007199254740993',
    }));
});

describe('diff', () => {
  it('gives nested changes, arrays whole, and null for a key that is gone', () =>
    expect(
      diff({ a: { b: 1, c: 2 }, l: [1, 3], same: 1 }, [
        { a: { b: 1, c: 0 }, l: [1, 2], same: 1, gone: 1 },
      ]),
    ).to.eql({
      a: { c: 2 },
      l: [1, 3],
      gone: null,
    }));
});

describe('flat forms', () => {
  const value = {
    a: { b: 'é &=' },
    tags: ['x', 'y'],
    lines: [{ n: 1 }, { n: 2 }],
    on: false,
    none: null,
  };

  it('names entries in brackets', () =>
    expect(toEntries(value).map(([name]) => name)).to.eql([
      'a[b]',
      'tags[]',
      'tags[]',
      'lines[0][n]',
      'lines[1][n]',
      'on',
      'none',
    ]));

  it('writes a query that qs reads back', () =>
    expect(qs.parse(`${toSearchParams(value)}`)).to.eql({
      a: { b: 'é &=' },
      tags: ['x', 'y'],
      lines: [{ n: '1' }, { n: '2' }],
      on: 'false',
      none: '',
    }));

  it('writes the same entries to FormData', () =>
    expect([...toFormData(value)]).to.eql(toEntries(value)));
});

describe('tables', () => {
  const rows = [{ a: 1, b: 'x' }, { a: 2 }];
  const filled = [rows[0], { a: 2, b: null }];

  it('go to columns and data, and back', () => {
    expect(toTable(rows)).to.eql({
      columns: ['a', 'b'],
      data: [
        [1, 'x'],
        [2, null],
      ],
    });
    expect(fromTable(toTable(rows))).to.eql(filled);
  });

  it('go to one array for each column, and back', () => {
    const columns = toTable(rows, { layout: 'columns' });
    expect(columns).to.eql({ a: [1, 2], b: ['x', null] });
    expect(fromTable(columns)).to.eql(filled);
  });

  it('refuse what would drop a cell', () => {
    expect(() => fromTable({ columns: ['a'], data: [[1, 2]] })).to.throw(TypeError, 'Row 0');
    expect(() => toTable([1])).to.throw(TypeError);
  });

  it('reach no prototype', () =>
    expect(fromTable({ columns: ['__proto__'], data: [[{ x: 1 }]] })[0].x).to.equal(undefined));
});
