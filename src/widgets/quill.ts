import { attempt, type Widget } from '../fields/index.js';
import { editorAdapter } from './editor.js';

interface Quill {
  root: HTMLElement;
  clipboard: { convert(content: { html: string; text: string }): unknown };
  history: { clear(): void };
  getSemanticHTML(): string;
  setContents(delta: unknown): void;
  focus(): void;
}

const instances = new WeakMap<Element, Quill>();

/**
 * Quill 2 keeps its instances in a WeakMap of its own, and looks each one up when the selection
 * changes. Imported as a module it leaves no other way to them, so we watch that one lookup.
 */
function overhear(container: Element): Quill | undefined {
  const { prototype } = WeakMap;
  const { get } = prototype;
  let found: Quill | undefined;
  prototype.get = function (key: object): unknown {
    const value = get.call(this, key) as Quill | undefined;
    if (key === container && value?.clipboard) found = value;
    return value;
  };
  try {
    container.ownerDocument.dispatchEvent(new Event('selectionchange'));
  } finally {
    prototype.get = get;
  }
  return found;
}

function find(container: Element): Quill | undefined {
  const known = instances.get(container);
  if (known?.root.parentNode === container) return known;
  const { Quill } = globalThis as { Quill?: { find?(node: Node): Quill | null } };
  const quill = Quill?.find?.(container) ?? attempt(() => overhear(container));
  if (quill) instances.set(container, quill);
  return quill;
}

/** Quill 2.0.3 writes every space as `&nbsp;`, which keeps a line from wrapping. */
const withSpaces = (markup: string): string =>
  markup.replace(
    /(?<!&nbsp;|^|<(?:p|li|h\d|blockquote|td)\b[^>]*>)&nbsp;(?!&nbsp;|<\/(?:p|li|h\d|blockquote|td)>)/g,
    ' ',
  );

export const quill: Widget = {
  selector: '.ql-container[data-name]',
  adapt(element) {
    const editor = (): Quill => {
      const found = find(element);
      if (!found) throw new Error('Quill is out of reach. Set `window.Quill = Quill`');
      return found;
    };
    return editorAdapter({
      read: () => withSpaces(editor().getSemanticHTML()).replace(/^<p><\/p>$/, ''),
      write(markup) {
        const { clipboard, history } = editor();
        // As Quill reads its own first content: the last line's format would be lost otherwise.
        editor().setContents(clipboard.convert({ html: `${markup}<p><br></p>`, text: '\n' }));
        history.clear();
      },
      focus: () => editor().focus(),
    });
  },
};
