import 'trix';
import css from 'trix/dist/trix.css';
import { contract } from '../support/contract.js';
import { expectInertLoad, expectNoUndo } from '../support/editors.js';
import { addStyles, textOf } from '../support/page.js';
import { typeAtEnd } from '../support/subjects.js';

addStyles(css);
await customElements.whenDefined('trix-editor');

const common = {
  shows: (box) => textOf(box.querySelector('trix-editor')),
  edit: typeAtEnd('trix-editor', 'x'),
  values: {
    initial: '<div>one</div>',
    edited: '<div>onex</div>',
    first: '<div>two <strong>bold</strong></div>',
    second: '<h1>three</h1>',
    blank: '',
  },
  screens: { initial: 'one', edited: 'onex', first: 'two bold', second: 'three' },
};

contract(
  'Trix',
  {
    'with an input': {
      ...common,
      markup: (
        a,
      ) => `<input id="text" type="hidden" name="f" value="one" ${a.replace('required', '')}>
      <trix-editor input="text" ${a}></trix-editor>`,
    },
    'by itself': { ...common, markup: (a) => `<trix-editor data-name="f" ${a}>one</trix-editor>` },
  },
  () => {
    it('runs nothing that it is loaded with', () =>
      expectInertLoad(() => {}, '<trix-editor data-name="f"></trix-editor>'));

    it("doesn't undo into the last record", () =>
      expectNoUndo(
        () => {},
        'trix-editor',
        '<div>two</div>',
        '<trix-editor data-name="f"></trix-editor>',
      ));
  },
);
