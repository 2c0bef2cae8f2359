import { expect } from '@open-wc/testing';
import { populate, serialize, toEntries } from '../../src/core.js';
import { place } from '../support/page.js';

const box = (attributes, unticked = 'no') =>
  place(`<input type="checkbox" ${attributes} data-unchecked-value="${unticked}">`);

describe('data-unchecked-value', () => {
  for (const [value, ticked, submitted] of [
    ['', true, 'on'],
    ['value="on"', true, 'on'],
    ['value="true"', true, 'true'],
    ['value="yes"', 'yes', 'yes'],
  ]) {
    for (const unticked of ['no', 'never', '1', '']) {
      it(`"${unticked}" is read, written and encoded on a box with ${value || 'no value'}`, () => {
        const { root, $, problems } = box(`name="a" ${value}`, unticked);
        expect(serialize(root)).to.eql({ a: unticked });
        for (const [a, checked, entry] of [
          [ticked, true, submitted],
          [unticked, false, unticked],
        ]) {
          populate(root, { a });
          expect($('input')).to.include({ checked, indeterminate: false });
          expect(serialize(root)).to.eql({ a });
          expect(toEntries(root)).to.eql([['a', entry]]);
        }
        expect(problems).to.eql([]);
      });
    }
  }

  it("goes through the field's type", () =>
    expect(serialize(box('name="a:number"', '0').root)).to.eql({ a: 0 }));

  it('comes before a hidden input', () => {
    const { root } = box('name="a"');
    root.insertAdjacentHTML('afterbegin', '<input type="hidden" name="a" value="0">');
    expect(serialize(root)).to.eql({ a: 'no' });
  });

  it('keeps a true and false pair boolean', () =>
    expect(serialize(box('name="a" value="true"', 'false').root)).to.eql({ a: false }));

  it("yields to checkboxes: 'boolean'", () =>
    expect(serialize(box('name="a"').root, { checkboxes: 'boolean' })).to.eql({ a: false }));

  it('leaves an indeterminate box null', () => {
    const { root } = box('name="a"');
    populate(root, { a: null });
    expect(serialize(root)).to.eql({ a: null });
  });
});
