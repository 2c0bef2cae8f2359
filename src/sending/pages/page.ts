import type { Reply } from '../request.js';

const pages = new WeakMap<Reply, Document>();

/** An HTML reply as a document of its own, in which nothing loads or runs. */
export function pageOf(reply: Reply): Document | undefined {
  const { response, data } = reply;
  if (typeof data !== 'string' || !/html/i.test(response.headers.get('Content-Type') ?? '')) return;
  if (!pages.has(reply)) pages.set(reply, new DOMParser().parseFromString(data, 'text/html'));
  return pages.get(reply);
}

/** A form's fields, and a page's named forms, hide its members of the same name. */
export const within = (root: Element | Document, selector: string): HTMLElement[] => [
  ...(root instanceof Document ? Document : Element).prototype.querySelectorAll.call<
    Node,
    [string],
    NodeListOf<HTMLElement>
  >(root, selector),
];

export const textOf = (node: Node | null | undefined): string =>
  node?.textContent?.replace(/\s+/g, ' ').trim() ?? '';
