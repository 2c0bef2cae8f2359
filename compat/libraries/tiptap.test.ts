import { expect } from '@open-wc/testing';
import { Editor } from '@tiptap/core';
import StarterKit from '@tiptap/starter-kit';
import { mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { expectInertLoad, expectNoUndo } from '../support/editors.js';
import { textOf } from '../support/page.js';
import { onPlainElement, richText, typeAtEnd } from '../support/subjects.js';

function start(box) {
  const editor = new Editor({
    element: box.firstElementChild,
    extensions: [StarterKit.configure({ trailingNode: false })],
    content: '<p>one</p>',
  });
  return () => editor.destroy();
}

contract(
  'Tiptap',
  {
    editor: {
      ...richText,
      markup: (a) => `<div data-name="f" ${onPlainElement(a)}></div>`,
      start,
      shows: (box) => textOf(box.querySelector('.tiptap')),
      edit: typeAtEnd('.tiptap', 'x'),
    },
  },
  () => {
    it("doesn't undo into the last record", () => expectNoUndo(start, '.tiptap', '<p>two</p>'));

    it('runs nothing that it is loaded with', () => expectInertLoad(start));

    it('keeps a picture that its schema drops, and says so', async () => {
      const { form, codes } = await mountForm('<div data-name="f"></div>');
      start(form);
      const f = '<p>two</p><img src="data:,">';
      form.value = { f };
      expect([form.value, codes()]).to.eql([{ f }, ['unfit-value']]);
    });
  },
);
