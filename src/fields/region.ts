import type { FieldAdapter } from './adapter.js';
import { notify } from './frameworks.js';
import { toText } from './text.js';

const BLOCK =
  /^(div|p|li|[oud]l|d[td]|h[1-6r]|pre|blockquote|table|tr|section|article|aside|header|footer|nav|main|address|figure|figcaption)$/;
const UNSEEN = /^(script|style|template|title)$/;

function keepsSpaces(element: HTMLElement, inherited: boolean): boolean {
  // A detached element has no computed style.
  const style = getComputedStyle(element).whiteSpace || element.style?.whiteSpace;
  return style ? /^(pre|break)/.test(style) : inherited || element.localName === 'pre';
}

/** The text that a person sees. `innerText` differs by engine, and fails while hidden. */
function readText(region: HTMLElement): string {
  const lines: string[] = [];
  let line = '';
  let gap = '';
  const endLine = (always?: boolean): void => {
    if (always || line) lines.push(line);
    line = gap = '';
  };
  const append = (text: string): void => {
    if (!text) return;
    line += (line || gap === '\t' ? gap : '') + text;
    gap = '';
  };

  const visit = (parent: HTMLElement, inherited: boolean): void => {
    const preserved = keepsSpaces(parent, inherited);
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const tag = (node as Element).localName;
      if (node.nodeType === 3) {
        (node as Text).data.split(preserved ? '\n' : /[ \t\n\r]+/).forEach((part, i) => {
          if (i && preserved) endLine(true);
          else if (i) gap ||= ' ';
          // Where spaces collapse, browsers type a no-break space to make one stay.
          append(preserved ? part : part.replaceAll('\u00a0', ' '));
        });
      } else if (tag === 'br') endLine(true);
      else if (tag && !UNSEEN.test(tag)) {
        const block = BLOCK.test(tag);
        if (block) endLine();
        if ((tag === 'td' || tag === 'th') && (node as Element).previousElementSibling) gap = '\t';
        visit(node as HTMLElement, preserved);
        if (block) endLine();
      }
    }
  };
  visit(region, false);
  endLine();
  return lines.join('\n');
}

function writeText(region: HTMLElement, text: string): void {
  region.replaceChildren();
  let parent = region;
  if (/^ | $| {2}|[\t\u00a0]/m.test(text)) {
    parent = region.appendChild(document.createElement('span'));
    parent.style.whiteSpace = 'pre-wrap';
  }
  const lines = text ? text.split('\n') : [];
  lines.forEach((line, i) => {
    if (line) parent.append(line);
    // An empty last line is drawn only if a break of its own ends it.
    if (!line || i < lines.length - 1) parent.append(document.createElement('br'));
  });
}

/** A `contenteditable` element. It takes text, or the nodes that a value type made. */
export const region: FieldAdapter<HTMLElement> = {
  kind: 'value',
  notify,
  read: readText,
  write: (element, value) =>
    value instanceof Node ? element.replaceChildren(value) : writeText(element, value as string),
  prepare: (_, value) => (value instanceof Node ? value : toText(value)),
};
