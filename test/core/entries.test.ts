import { expect } from '@open-wc/testing';
import { toEntries, toFormData, toSearchParams } from '../../src/core.js';

const NO_KEYS = [null, undefined, '', 'a=1', 0, 1n, true, Symbol(), () => {}, new Date(0)];

for (const encode of [toEntries, toSearchParams, toFormData]) {
  describe(encode.name, () => {
    it('refuses what has no keys, and says what it takes', () => {
      for (const source of [...NO_KEYS, new URL('https://example.com')]) {
        expect(() => encode(source), String(source)).to.throw(TypeError, 'element or an object');
      }
    });

    it('takes any object that has keys', () => {
      const bare = Object.assign(Object.create(null), { a: 1 });
      for (const source of [bare, { toJSON: () => bare }]) {
        expect([...encode(source)]).to.eql([['a', '1']]);
      }
      expect([...encode([{ a: 1 }])]).to.eql([['[0][a]', '1']]);
      expect([...encode({})]).to.eql([]);
    });
  });
}
