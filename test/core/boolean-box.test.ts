import { expect } from '@open-wc/testing';
import { populate } from '../../src/core.js';
import { place } from '../support/page.js';

describe('loading a checkbox', () => {
  it("takes a boolean as a box's state under checkboxes: 'boolean', whatever its value", () => {
    const { root, $, problems } = place(
      '<input type="checkbox" name="a" value="false" data-unchecked-value="true" checked>',
    );
    for (const a of [false, true]) {
      populate(root, { a }, { checkboxes: 'boolean' });
      expect($('input').checked).to.equal(a);
    }
    expect(problems).to.eql([]);
  });
});
