import { expect } from '@open-wc/testing';
import Quill from 'quill';
import css from 'quill/dist/quill.snow.css';
import { mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { expectInertLoad, expectNoUndo } from '../support/editors.js';
import { addStyles, textOf } from '../support/page.js';
import { onPlainElement, richText, typeAtEnd } from '../support/subjects.js';

addStyles(css);

const start = (box) => new Quill(box.firstElementChild, { theme: 'snow' });
const common = {
  ...richText,
  markup: (a) => `<div data-name="f" ${onPlainElement(a)}><p>one</p></div>`,
  shows: (box) => textOf(box.querySelector('.ql-editor')),
  edit: typeAtEnd('.ql-editor', 'x'),
};

contract(
  'Quill',
  {
    'as a global': {
      ...common,
      start(box) {
        // What its script tag does.
        window.Quill = Quill;
        start(box);
        return () => delete window.Quill;
      },
    },
    'as a module': { ...common, start },
  },
  () => {
    it("doesn't undo into the last record", () => expectNoUndo(start, '.ql-editor', '<p>two</p>'));

    it('runs nothing that it is loaded with', () => expectInertLoad(start));

    it('keeps its spaces, lists and empty lines from load to load', async () => {
      const { form } = await mountForm('<div data-name="f"></div>');
      start(form);
      const f = '<p>a b&nbsp;&nbsp;c</p><p></p><ul><li>one two</li></ul>';
      form.value = { f };
      expect(form.value).to.eql({ f });
    });
  },
);
