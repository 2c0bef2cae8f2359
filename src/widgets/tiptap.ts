import type { Widget } from '../fields/index.js';
import { editorAdapter } from './editor.js';

interface Chain {
  setMeta(key: string, value: unknown): Chain;
  setContent(markup: string, options: object): Chain;
  run(): void;
}

interface Editor {
  view: { focus(): void };
  getHTML(): string;
  chain(): Chain;
}

export const tiptap: Widget = {
  selector: '[data-name]',
  adapt(element) {
    const editor = element.querySelector<Element & { editor?: Editor }>(
      ':scope>.ProseMirror,:scope>:not([data-name])>.ProseMirror',
    )?.editor;
    if (!editor) return;
    return editorAdapter({
      read: () => editor.getHTML().replace(/^<p><\/p>$/, ''),
      write: (markup) =>
        // Undo must not bring another record's text back.
        editor.chain().setMeta('addToHistory', false).setContent(markup, {}).run(),
      focus: () => editor.view.focus(),
    });
  },
};
