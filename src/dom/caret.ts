/** The element that has the focus, inside any shadow roots. */
function focusedIn(page: Document): Element | null {
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

/** Where an offset belongs once a text has changed around it. */
function shifted(offset: number, before: string, after: string): number {
  const head = (text: string): string => text.slice(0, offset).toLowerCase();
  const stays = offset < before.length && head(before) === head(after);
  return stays ? offset : Math.max(0, after.length - (before.length - offset));
}

/** A region's texts and breaks, each of which counts as one character. */
function piecesOf(region: Element): Node[] {
  const walker = document.createTreeWalker(region);
  const pieces: Node[] = [];
  while (walker.nextNode())
    if (/^(#text|BR)$/.test(walker.currentNode.nodeName)) pieces.push(walker.currentNode);
  return pieces;
}

const textOf = (pieces: Node[]): string => pieces.map((node) => node.nodeValue ?? '\n').join('');

function inRegion(region: Element): () => void {
  const selection = getSelection()!;
  const { focusNode, focusOffset } = selection;
  const pieces = piecesOf(region);
  const before = textOf(pieces);
  const upTo = new Range();
  upTo.setStart(region, 0);
  if (region.contains(focusNode)) upTo.setEnd(focusNode!, focusOffset);
  const passed = pieces.filter((node) => node !== focusNode && upTo.intersectsNode(node));
  const offset = textOf(passed).length + (focusNode instanceof Text ? focusOffset : 0);
  return () => {
    if (pieces.every((node) => region.contains(node))) return;
    const now = piecesOf(region);
    let left = shifted(offset, before, textOf(now));
    for (const node of now) {
      const length = node.nodeValue?.length ?? 0;
      if (left <= length) {
        const range = new Range();
        if (length) range.setStart(node, left);
        else range.setStartBefore(node);
        return selection.collapse(range.startContainer, range.startOffset);
      }
      left -= length || 1;
    }
    selection.collapse(region, region.childNodes.length);
  };
}

function inInput(input: HTMLInputElement): () => void {
  const { selectionStart, selectionEnd, selectionDirection } = input;
  let before = input.value;
  return () => {
    const after = input.value;
    if (after === before) return;
    const [start, end] = [selectionStart!, selectionEnd!].map((at) => shifted(at, before, after));
    input.setSelectionRange(start!, end!, selectionDirection!);
    before = after;
  };
}

/** Notes where the caret is. The result puts it back, if a script has replaced the text since. */
export function noteCaret(page: Document): () => void {
  const element = focusedIn(page) as HTMLInputElement | null;
  const restore =
    typeof element?.selectionStart === 'number'
      ? inInput(element)
      : element?.isContentEditable && inRegion(element);
  return () => void (restore && focusedIn(page) === element && restore());
}
