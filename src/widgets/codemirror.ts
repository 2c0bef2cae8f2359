import type { Widget } from '../fields/index.js';
import { editorAdapter } from './editor.js';

interface View {
  state: {
    doc: { length: number };
    sliceDoc(): string;
    values?: ({ done?: unknown; undone?: unknown } | null | undefined)[];
  };
  dispatch(change: object): void;
  focus(): void;
}

interface Content extends Element {
  cmTile?: { root?: { view: View } };
  /** Its name in earlier versions. */
  cmView?: { view: View };
}

/** Undo must not bring another record's text back. Only its own module has a way to ask for that. */
function forgetHistory({ state }: View): void {
  for (const field of state.values ?? [])
    if (Array.isArray(field?.done) && Array.isArray(field.undone)) field.done = field.undone = [];
}

/** CodeMirror 6 draws only the lines that are in sight, so its DOM isn't its text. */
export const codeMirror: Widget = {
  selector: '[data-name]',
  adapt(element) {
    const content: Content | null = element.matches('.cm-content')
      ? element
      : element.querySelector(':is(:scope.cm-editor,:scope>.cm-editor) .cm-content');
    const view = content?.cmTile?.root?.view ?? content?.cmView?.view;
    if (!view) return;
    return editorAdapter({
      read: () => view.state.sliceDoc(),
      write(insert) {
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert }, filter: false });
        forgetHistory(view);
      },
      focus: () => view.focus(),
    });
  },
};
