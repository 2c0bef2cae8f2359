import { parentNodeOf } from '../dom/index.js';
import { toDecimal } from './decimal.js';

type Host = HTMLElement & { value: string };

const TAKEN =
  /^(name|id|value|required|readonly|disabled|min|max|step|placeholder|form|title|autofocus|aria-.+|data-.+)$/;

let observer: MutationObserver | undefined;
const callbacks = new WeakMap<Node, () => void>();

/** Calls back when the parser, or a framework, gives an element its children. */
export function watchChildren(host: Element, callback: () => void): void {
  callbacks.set(host, callback);
  observer ??= new MutationObserver((records) => {
    for (const { target } of records)
      for (let node: Node | null = target; node; node = parentNodeOf(node)) callbacks.get(node)?.();
  });
  observer.observe(host, { childList: true, subtree: true });
}

/**
 * Takes over from the input that a form helper rendered inside `host`, whose own attributes win.
 * Returns the text of an input that has to stay in use, since to take it would blank it.
 */
export function adoptInput(host: Host): string | undefined {
  const input = host.querySelector<HTMLInputElement>('input:not([type=hidden],[hidden])');
  if (!input) return;
  const { value, defaultValue } = input;
  const unreadable = [value, defaultValue].find((text) => text.trim() && !toDecimal(text.trim()));
  if (unreadable) return unreadable;

  if (host.id && input.id) for (const label of [...input.labels!]) label.htmlFor &&= host.id;
  const attributes = [...input.attributes].filter(
    ({ name, value }) =>
      TAKEN.test(name) && !host.hasAttribute(name) && `${name}=${value}` !== 'step=any',
  );
  const hadFocus = input.matches(':focus');
  // It stays in the page, as a framework that made it expects to find it again.
  for (const name of ['name', 'id', 'required']) input.removeAttribute(name);
  input.hidden = input.disabled = true;
  for (const { name, value } of attributes) host.setAttribute(name, value);
  // Someone may have typed before the script came.
  if (value !== defaultValue) host.value = value;
  if (hadFocus) requestAnimationFrame(() => host.focus());
}
