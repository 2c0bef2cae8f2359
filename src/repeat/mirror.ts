import type { Settings } from '../core/index.js';
import { rowHost, ROWS, type RowHost } from '../fields/index.js';
import { Rows } from './rows.js';

/** Lets the repeats of a page that was parsed, but not run, be read as those on screen are. */
export function mirror(root: Element, tag: string, settings: Settings): void {
  for (const element of Element.prototype.querySelectorAll.call(root, tag)) {
    if (rowHost(element)) continue;
    const host = Object.defineProperties(element, {
      name: { get: () => element.getAttribute('name') ?? '' },
      key: { value: element.getAttribute('key') || 'id' },
    }) as ConstructorParameters<typeof Rows>[0];
    const rows = new Rows(
      host,
      () => settings,
      () => {},
    );
    const face: RowHost = {
      rows: () => rows.current(),
      localName: rows.names.localName,
      // It is only read.
      resize() {},
      arrange() {},
    };
    Object.assign(element, { [ROWS]: face });
  }
}
