import { expect } from '@open-wc/testing';
import { basicSetup, EditorView } from 'codemirror';
import { press } from '../../test/support/input.js';
import { mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { expectNoUndo } from '../support/editors.js';
import { textsOf } from '../support/page.js';
import { onPlainElement, typeAtEnd } from '../support/subjects.js';

const start = (box) =>
  new EditorView({ doc: 'one', extensions: basicSetup, parent: box.firstElementChild });

contract(
  'CodeMirror',
  {
    editor: {
      markup: (a) => `<div data-name="f" ${onPlainElement(a)}></div>`,
      start,
      shows: (box) => textsOf(box, '.cm-line'),
      edit: typeAtEnd('.cm-content', 'x'),
      values: {
        initial: 'one',
        edited: 'onex',
        first: 'if (a)\n\t<b>\n',
        second: 'three',
        blank: '',
      },
      screens: { first: 'if (a),<b>,' },
    },
  },
  () => {
    it('gives all of 500 lines, and nothing of its search panel', async () => {
      const { form, root } = await mountForm('<div data-name="f"></div>');
      start(form);
      const f = Array.from({ length: 500 }, (_, i) => `line ${i}`).join('\n');
      form.value = { f };
      root.querySelector('.cm-content').focus();
      await press('Control+f');
      expect([!!root.querySelector('[name=search]'), form.value, form.dirty]).to.eql([
        true,
        { f },
        false,
      ]);
    });

    it("doesn't undo into the last record", () => expectNoUndo(start, '.cm-content', 'two'));
  },
);
