import { ariaName, labelOf, wordsOf } from '../dom/index.js';
import type { Field } from '../fields/index.js';
import { formOf } from '../form/index.js';
import { formatName } from '../paths/index.js';
import { perPlaces, type Places } from './places.js';
import { focusablesOf } from './reach.js';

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
  return group ? ariaName(group) || wordsOf(group.querySelector(':scope > legend'), element) : '';
}

/** A control may keep its label inside, and a widget moves it to what it shows. */
function partLabel(element: HTMLElement): string {
  const [part] = formOf(element) ? [] : focusablesOf(element);
  return part && part !== element ? labelOf(part) : '';
}

/** What people know a field by: its label, or failing that its name. */
export function labelIn(places: Places, element: HTMLElement): string {
  const place = places.byElement.get(element);
  const own = place?.fields[0]!.kind === 'rows' ? ariaName(element) : '';
  return (
    own ||
    (place && legendOf(place.fields)) ||
    labelOf(element, labelElement(places, element)) ||
    (place?.fields[0]!.kind !== 'rows' && partLabel(element)) ||
    formatName(place?.path ?? [])
  );
}
