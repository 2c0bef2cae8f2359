import type { Field } from '../fields/index.js';
import { formatName } from '../paths/index.js';
import { perPlaces, type Places } from './places.js';

const NO_PART = 'input,select,textarea,button,script,style,[data-error-for],[aria-hidden=true]';

/** A label's words before its field, or else after it. What follows a field may be a hint. */
function wordsOf(label: Element | null | undefined, field: Element): string {
  const parts = [''];
  const walk = (node: Node): void => {
    if (node === field) parts.push('');
    else if (node instanceof Text) parts[parts.length - 1] += node.data;
    else if (!(node as Element).matches?.(NO_PART)) node.childNodes.forEach(walk);
  };
  label?.childNodes.forEach(walk);
  const tidy = (text: string): string => text.replace(/\s+/g, ' ').replace(/^ |[ :*]+$/g, '');
  return parts.map(tidy).find(Boolean) ?? '';
}

function named(element: Element): string {
  const root = element.getRootNode() as Partial<Document>;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const words = ids.map((id) => wordsOf(root.getElementById?.(id), element));
  return words.join(' ').trim() || (element.getAttribute('aria-label') ?? '');
}

/** Each tree's labels by the id that they are for, since `labels` searches the tree each time. */
const labelsIn = perPlaces(() => new Map<Node, Map<string, Element>>());

function labelElement(places: Places, element: Element): Element | null {
  const [trees, root] = [labelsIn(places), element.getRootNode() as Element];
  if (element.id && !trees.has(root)) {
    const labels = [...root.querySelectorAll<HTMLLabelElement>('label[for]')].reverse();
    trees.set(root, new Map(labels.map((label) => [label.htmlFor, label])));
  }
  return trees.get(root)?.get(element.id) ?? element.closest('label');
}

/** The name of a set of radios or boxes: each one's own label is only an option's. */
function legendOf(fields: Field[]): string {
  const [{ element, kind }] = fields as [Field];
  const choices = fields.filter((field) => field.kind === 'radio' || field.kind === 'checkbox');
  const isSet = kind === 'rows' || choices.length > 1;
  const group = isSet && element.closest('fieldset,[role=radiogroup],[role=group]');
  return group ? named(group) || wordsOf(group.querySelector(':scope > legend'), element) : '';
}

/** What people know a field by: its label, or failing that its name. */
export function labelOf(places: Places, element: HTMLElement): string {
  const place = places.byElement.get(element);
  const own = place?.fields[0]!.kind === 'rows' ? named(element) : '';
  return (
    own ||
    (place && legendOf(place.fields)) ||
    named(element) ||
    wordsOf(labelElement(places, element), element) ||
    element.getAttribute('label') ||
    formatName(place?.path ?? [])
  );
}
