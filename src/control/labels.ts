/** A node's text, without that of the control that it wraps. */
const textOf = (node: Node, control: Element): string =>
  node === control
    ? ''
    : node.nodeType === 3
      ? (node as Text).data
      : [...node.childNodes].map((child) => textOf(child, control)).join('');

const joined = (nodes: (Node | null)[], control: Element): string =>
  nodes
    .map((node) => (node ? textOf(node, control) : ''))
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();

/** The text of the elements that an attribute such as `aria-describedby` names. */
export function referencedText(control: Element, attribute: string): string {
  const root = control.getRootNode() as Partial<Document>;
  const ids = control.getAttribute(attribute)?.split(/\s+/) ?? [];
  return joined(
    ids.map((id) => root.getElementById?.(id) ?? null),
    control,
  );
}

/** A control's accessible name. Labels don't reach into a shadow root by themselves. */
export const labelText = (control: Element & { labels: NodeList }): string =>
  referencedText(control, 'aria-labelledby') ||
  control.getAttribute('aria-label') ||
  // `labels` searches the whole document, and without an id only a wrapper can be one.
  joined(control.id ? [...control.labels] : [control.closest('label')], control);
