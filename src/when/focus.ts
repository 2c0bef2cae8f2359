import { faceOf, focusField } from '../fields/index.js';

const FOCUSABLE =
  'a[href],button,input,select,textarea,summary,[contenteditable],[tabindex]:not([tabindex^="-"])';

const activeNear = (node: Node): Element | null => (node.getRootNode() as Document).activeElement;

const holdsFocus = (element: Element): boolean =>
  element.contains(activeNear(element)) || element.matches(':focus-within');

/** What follows the section in the page, and then what comes before it, nearest first. */
function neighboursOf(section: Element): HTMLElement[] {
  const all = [...(section.getRootNode() as Document).querySelectorAll<HTMLElement>('*')];
  const at = all.indexOf(section as HTMLElement);
  return [...all.slice(at), ...all.slice(0, at).reverse()].filter(
    (element) => element.matches(FOCUSABLE) || element.shadowRoot?.delegatesFocus,
  );
}

/** If a section that is about to hide has the focus, moves that to its switch, or else nearby. */
export function keepFocusOutOf(section: HTMLElement, control: HTMLElement | undefined): void {
  if (!holdsFocus(section)) return;
  const focused = activeNear(section);
  // Moving it fires events, whose listeners must not find the form half settled.
  queueMicrotask(() => {
    const now = activeNear(section);
    if (!section.hidden || (now && now !== focused && now !== document.body)) return;
    for (const candidate of [...(control ? [control] : []), ...neighboursOf(section)]) {
      if (candidate.closest('smart-when[hidden]')) continue;
      focusField(candidate);
      if (holdsFocus(faceOf(candidate))) return;
    }
  });
}
