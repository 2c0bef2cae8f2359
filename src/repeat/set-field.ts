import { recall, remember, type Field } from '../fields/index.js';

/** Sets a field of a row. That overwrites a hidden input's markup, which a reset returns to. */
export function setField({ kind, adapter, element }: Field, value: unknown): void {
  if (kind === 'hidden' && recall(element).markup === undefined)
    remember(element, 'markup', element.value);
  adapter.write(element, value);
}
