import type { FieldAdapter, Widget } from '../fields/index.js';
import { editorAdapter, keeps } from './editor.js';

interface Trix extends HTMLElement {
  editor?: { loadHTML(markup: string): void };
  inputElement?: HTMLInputElement | null;
  value: string;
}

function load({ editor }: Trix, markup: string): void {
  editor!.loadHTML(markup);
}

/** An editor that has no named input beside it is the field itself. */
function adaptEditor(element: Trix): FieldAdapter<HTMLElement> | null {
  if (!element.editor || element.inputElement?.name) return null;
  return editorAdapter({
    read: () => element.value,
    write: (markup) => load(element, markup),
    focus: () => element.focus(),
  });
}

function editorOf(input: HTMLElement): Trix | undefined {
  const editors = input.ownerDocument.getElementsByTagName('trix-editor');
  return [...(editors as HTMLCollectionOf<Trix>)].find(
    (element) => element.getAttribute('input') === input.id && element.editor,
  );
}

export const trix: Widget = {
  selector: 'trix-editor,trix-toolbar,input[type=hidden][id]',
  adapt(element, base) {
    if (element.localName === 'trix-toolbar') return null;
    if (element.localName === 'trix-editor') return adaptEditor(element as Trix);
    const face = customElements.get('trix-editor') && editorOf(element);
    if (!face) return;
    return {
      ...base!,
      kind: 'value',
      face: () => face,
      write: (_, markup) => load(face, markup as string),
      holds: (_, markup) => keeps(face.value, markup as string),
    };
  },
};
