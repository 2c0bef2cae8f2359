import { foreign, toText, type FieldAdapter } from '../fields/index.js';
import { isContainer } from '../paths/index.js';

interface Editor {
  read(): string;
  /** Replaces the whole content, through the editor's own parser. */
  write(text: string): void;
  focus(): void;
}

/** What the adapters of rich-text and code editors share. */
export const editorAdapter = (editor: Editor): FieldAdapter<HTMLElement> => ({
  kind: 'value',
  notify: foreign.notify,
  face: (element) => element,
  focus: () => editor.focus(),
  prepare: (_, value) => (isContainer(value) ? value : toText(value)),
  read: () => editor.read(),
  write: (_, text) => editor.write(typeof text === 'string' ? text : ''),
  holds: (_, text) => typeof text === 'string' && keeps(editor.read(), text),
});

/** The words of some HTML, and how many things it embeds. A parsed document runs and loads nothing. */
function substanceOf(markup: string): string {
  const { body } = new DOMParser().parseFromString(markup, 'text/html');
  const embeds = body.querySelectorAll('img,video,audio,iframe').length;
  return `${embeds} ${body.textContent.replace(/\s/g, '')}`;
}

/** An editor may write markup its own way, but one that drops words or pictures can't hold it. */
export const keeps = (shown: string, given: string): boolean =>
  shown === given || substanceOf(shown) === substanceOf(given);
