import { recall } from './memory.js';
import { attempt } from './problem.js';

const FOCUSABLE =
  'input:not([type=hidden]),textarea,button,[contenteditable],[tabindex]:not([tabindex^="-"])';

/** What people see of a field: a library may have put something in its place. */
export const faceOf = (element: HTMLElement): HTMLElement =>
  recall(element).adapter?.face?.(element) ?? element;

/** Takes a person to a field, or to what a library shows in its place. */
export function focusField(element: HTMLElement): void {
  const { wait } = recall(element);
  if (wait && !wait.isOver) void wait.ready!.then(() => attempt(() => focusNow(element)));
  else attempt(() => focusNow(element));
}

function focusNow(element: HTMLElement): void {
  const { focus, face } = recall(element).adapter ?? {};
  if (focus) return focus(element);
  const shown = faceOf(element);
  shown.focus();
  if (shown.matches(':focus-within')) return;
  // A group of radios, or a widget's box, may leave that to its parts.
  for (const part of partsOf(shown)) {
    if (shown.matches(':focus-within')) return;
    if (!face || part.matches(FOCUSABLE)) part.focus?.();
  }
}

// Not by `children`, which Stencil rewrites to leave out what a component renders.
const partsOf = (root: Element | ShadowRoot): HTMLElement[] => [
  ...('shadowRoot' in root && root.shadowRoot ? partsOf(root.shadowRoot) : []),
  ...[...root.querySelectorAll<HTMLElement>('*')].flatMap((part) => [
    part,
    ...(part.shadowRoot ? partsOf(part.shadowRoot) : []),
  ]),
];
