import { expect } from '@open-wc/testing';
import { mergeVersions } from '../../src/record/merge.js';
import { fc } from '../support/fast-check.bundle.js';

/** Merges as if the fields showed every value exactly. */
function merge(base, mine, theirs, rules?) {
  const { value, rebase, conflicts } = mergeVersions(base, mine, theirs, rules);
  return { value, base: rebase(value), conflicts };
}

const word = fc.constantFrom('', 'a', 'b', 'c ', 'd');
const place = fc.nat(5);
const step = fc.oneof(
  fc.record({ set: fc.constantFrom('title', 'note'), word }),
  fc.record({ city: word }),
  fc.record({ tags: fc.subarray(['x', 'y', 'z']) }),
  fc.record({ cell: fc.constantFrom('sku', 'qty'), place, word }),
  fc.record({ add: place }),
  fc.record({ remove: place }),
  fc.record({ move: place, to: place }),
);

/** One side's edits. My new rows have no id yet, and theirs have. */
function edited(record, steps, side) {
  const copy = structuredClone(record);
  const { lines } = copy;
  steps.forEach((step, i) => {
    const at = (index) => index % lines.length;
    if (step.set) copy[step.set] = step.word;
    else if ('city' in step) copy.to.city = step.city;
    else if (step.tags) copy.tags = step.tags;
    else if ('add' in step) {
      const id = side === 'mine' ? '' : `new${i}`;
      lines.splice(step.add, 0, { id, sku: '', qty: '', by: `${side}${i}` });
    } else if (!lines.length) return;
    else if (step.cell) lines[at(step.place)][step.cell] = step.word;
    else if ('remove' in step) lines.splice(at(step.remove), 1);
    else lines.splice(step.to, 0, ...lines.splice(at(step.move), 1));
  });
  return copy;
}

const versions = fc
  .tuple(word, fc.array(word, { maxLength: 4 }), fc.array(step), fc.array(step))
  .map(([title, skus, mine, theirs]) => {
    const lines = skus.map((sku, i) => ({ id: `${i}`, sku, qty: '1', by: `base${i}` }));
    const base = { title, note: 'n', to: { city: 'c' }, tags: ['x'], lines };
    return [base, edited(base, mine, 'mine'), edited(base, theirs, 'theirs')];
  });

const holds = (law) =>
  fc.assert(
    fc.property(versions, (three) => void law(...three)),
    { seed: 12, numRuns: 1500 },
  );

/** Every value under a name that doesn't depend on where its row stands. */
const cells = ({ title, note, to, tags, lines }) => ({
  ...{ title, note, city: to.city, tags: tags.join() },
  ...Object.fromEntries(
    lines.flatMap(({ by, sku, qty }) => [
      [`${by}.sku`, sku],
      [`${by}.qty`, qty],
    ]),
  ),
});

describe('a three-way merge', () => {
  it('of the base changes nothing', () =>
    holds((base, mine) =>
      expect(merge(base, mine, base)).to.eql({ value: mine, base, conflicts: [] }),
    ));

  it('into an untouched record gives theirs', () =>
    holds((base, _, theirs) =>
      expect(merge(base, base, theirs)).to.eql({ value: theirs, base: theirs, conflicts: [] }),
    ));

  it('done twice is done once, and theirs is the next base', () =>
    holds((base, mine, theirs) => {
      const once = merge(base, mine, theirs);
      expect(once.base).to.eql(theirs);
      expect(merge(once.base, once.value, theirs)).to.eql({ ...once, conflicts: [] });
    }));

  it('keeps all my edits, and each of theirs or tells of a conflict', () =>
    holds((base, mine, theirs) => {
      const { value, conflicts } = merge(base, mine, theirs);
      const [was, my, their, now] = [base, mine, theirs, value].map(cells);
      const told = conflicts.map(({ path, mine, theirs }) => {
        if (path[0] !== 'lines') return path.at(-1);
        return path[2] ? `${value.lines[path[1]].by}.${path[2]}` : (mine ?? theirs).by;
      });
      for (const name of Object.keys({ ...was, ...my, ...their })) {
        const isTold = told.includes(name) || told.includes(name.split('.')[0]);
        if (my[name] !== was[name]) expect(now[name], name).to.equal(my[name]);
        if (!isTold)
          expect(now[name], name).to.equal((their[name] !== was[name] ? their : my)[name]);
      }
      expect(new Set(value.lines.map(({ by }) => by)).size).to.equal(value.lines.length);
    }));

  it('changes none of its arguments', () =>
    holds((...three) => {
      const before = structuredClone(three);
      merge(...three);
      expect(three).to.eql(before);
    }));

  it('leaves alone the keys that theirs lacks, unless it is the whole record', () => {
    const three = [{ a: 1, b: 1, c: 1 }, { a: 1, b: 2, c: 1 }, { c: 3 }];
    expect([merge(...three).value, merge(...three, { whole: true }).value]).to.eql([
      { a: 1, b: 2, c: 3 },
      { b: 2, c: 3 },
    ]);
  });

  for (const [shown, given, conflicts] of [
    ['7', 7, 0],
    ['', null, 0],
    [1.5, '1.50', 0],
    [true, 1, 0],
    ['a\nb', 'a\r\nb', 0],
    ['2030-06-01T08:15', '2030-06-01T08:15:00+02:00', 0],
    ['2030-06-01', '2030-06-01T08:15:00Z', 0],
    ['08:15', '08:15:00', 0],
    ['08:15', '08:15:42', 1],
    ['007', '7', 1],
    ['', 0, 1],
    ['a', 'a ', 1],
    ['9007199254740993', 9007199254740992, 1],
  ]) {
    it(`takes ${JSON.stringify(given)} for ${conflicts ? 'a change of' : 'the same as'} ${JSON.stringify(shown)}`, () => {
      const mine = shown === true ? false : 'typed';
      expect(merge({ a: shown }, { a: mine }, { a: given }).conflicts).to.have.length(conflicts);
    });
  }

  it('tells when both sides put the rows in another order', () => {
    const list = (...ids) => ({ l: ids.map((id) => ({ id })) });
    const { value, conflicts } = merge(list(1, 2, 3), list(2, 1, 3), list(1, 3, 2));
    expect([value, conflicts.map(({ path }) => path)]).to.eql([list(2, 1, 3), [['l']]]);
  });
});

describe('a row with no key yet', () => {
  const list = (...rows) => ({ l: rows.map(([id, sku]) => ({ id, sku })) });
  const cases = {
    'gets its id by its place': [
      list(['', 'a'], ['', 'b']),
      list([5, 'A'], [6, 'B']),
      list([5, 'A'], [6, 'B']),
    ],
    "isn't taken for someone else's new row": [
      list(['', 'a']),
      list([5, 'other'], [6, 'A']),
      list([5, 'other'], [6, 'A']),
    ],
    'stays when the server skips it': [
      list(['', ''], ['', 'b']),
      list([5, 'B']),
      list(['', ''], [5, 'B']),
    ],
  };
  for (const [what, [sent, reply, expected]] of Object.entries(cases)) {
    it(what, () => expect(merge(sent, sent, reply).value).to.eql(expected));
  }

  it('is found in theirs when its save was never confirmed', () => {
    expect(merge(list(), list(['', 'desk']), list([5, 'de'])).value).to.eql(list([5, 'desk']));
  });
});

describe('a row that I removed while its save was under way', () => {
  const withQty = (qty) => ({ lines: [{ id: 1, qty }] });
  const conflictsFor = (qty) =>
    merge(withQty('1'), { lines: [] }, withQty(qty), { isReply: true }).conflicts.length;

  it('is in conflict with a reply that changes it, not with one that respells it', () =>
    expect(['2', '1.00', ' 1'].map(conflictsFor)).to.eql([1, 0, 0]));
});
