import { attribute } from './node.js';

/** For each tree, its elements with a `form` attribute, for as long as the tree stays as it is. */
const trees = new WeakMap<Node, { observer: MutationObserver; ties: Map<string, Element[]> }>();

function tiesIn(tree: ParentNode & Node): Map<string, Element[]> {
  const known = trees.get(tree);
  if (known && !known.observer.takeRecords().length) return known.ties;
  known?.observer.disconnect();
  const observer = new MutationObserver(() => trees.delete(tree) && observer.disconnect());
  observer.observe(tree, { subtree: true, childList: true, attributeFilter: ['form'] });
  const ties = new Map<string, Element[]>();
  const { querySelectorAll } = Object.getPrototypeOf(tree) as ParentNode;
  for (const element of querySelectorAll.call(tree, '[form]')) {
    const id = attribute(element, 'form')!;
    if (!ties.get(id)?.push(element)) ties.set(id, [element]);
  }
  trees.set(tree, { observer, ties });
  return ties;
}

/**
 * The elements outside these forms' common `root` that name one of them in a `form` attribute.
 * A fieldset that does so brings no fields along, as in a native form.
 */
export function tiedTo(root: Node, forms: Element[]): Element[] {
  const { getRootNode, contains } = Node.prototype;
  return forms.flatMap((form) => {
    const id = attribute(form, 'id');
    const tied = id ? tiesIn(getRootNode.call(form) as Element).get(id) : undefined;
    return (
      tied?.filter((element) => !contains.call(root, element) && !element.matches('fieldset')) ?? []
    );
  });
}

/** The element that this one names in its `form` attribute. */
export function namedForm(element: Element): Element | undefined {
  const id = attribute(element, 'form');
  const tree = id && (element.getRootNode() as Partial<Document>);
  return (tree && tree.getElementById?.(id)) || undefined;
}
