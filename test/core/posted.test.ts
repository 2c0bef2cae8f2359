import { expect } from '@open-wc/testing';
import { toEntries, toFormData, toSearchParams } from '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { mount, place } from '../support/page.js';
import { anyFields, plainEntries } from '../support/posted.js';

const MARKUP = { names: 'markup' };

describe("names: 'markup'", () => {
  for (const tag of ['form', 'div', 'smart-form']) {
    it(`gives for a <${tag}> what the browser posts for the same fields`, () => {
      const property = fc.property(anyFields, (fields) => {
        const native = place(`<form>${fields}</form>`);
        const expected = plainEntries(new FormData(native.root.firstChild));
        native.root.remove();
        const { root } = place(`<${tag}>${fields}</${tag}>`);
        const given = plainEntries(toFormData(root.firstChild, MARKUP));
        const texts = toEntries(root.firstChild, MARKUP);
        root.remove();
        expect(given).to.eql(expected);
        expect(texts).to.eql(expected.filter(([, value]) => typeof value === 'string'));
      });
      const { warn } = console;
      console.warn = () => {};
      try {
        fc.assert(property, { seed: 13, numRuns: 200 });
      } finally {
        console.warn = warn;
      }
    });
  }

  const others = '<div contenteditable data-name="a.note">Hi</div><i data-name="tags"></i>';
  for (const markup of [others, `<form>${others}</form>`]) {
    it(`adds regions and adapters once, by their own names: ${markup.slice(0, 6)}`, async () => {
      const { form, $ } = await mount(`<smart-form>${markup}</smart-form>`);
      form.options = { adapters: [{ selector: 'i', read: () => ['x', 'y'] }] };
      const query = toSearchParams($('form') ?? form, { ...form.options, ...MARKUP });
      expect(`${query}`).to.equal('a.note=Hi&tags=x&tags=y');
    });
  }

  it('leaves out what the options exclude', () => {
    const { $ } = place('<form><input name="u.name"><input name="u.password"></form>');
    expect(toEntries($('form'), { ...MARKUP, exclude: ['u.password'] })).to.eql([['u.name', '']]);
  });

  it('refuses another word', () => {
    expect(() => toEntries({}, { names: 'own' })).to.throw(TypeError, '"own"');
  });
});

describe('an emptied list in bracket names', () => {
  const cases = {
    '<input type="hidden" name="o[t][]"><select multiple name="o[t][]"></select>': [['o[t][]', '']],
    '<input type="hidden" name="t"><input type="checkbox" name="t[]" value="1">': [['t', '']],
    '<input type="hidden" name="t[]"><input type="checkbox" name="t[]" value="1" checked>': [
      ['t[]', '1'],
    ],
    '<select multiple name="t[]"></select>': [],
  };
  for (const [markup, entries] of Object.entries(cases)) {
    it(`gives ${JSON.stringify(entries)} for ${markup}`, () => {
      expect(toEntries(place(markup).root)).to.eql(entries);
    });
  }
});
