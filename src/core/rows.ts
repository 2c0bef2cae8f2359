import { discover, rowHost, valued } from '../fields/index.js';
import type { Plan } from './nodes.js';
import type { Settings } from './options.js';
import { buildPlan } from './plan.js';

/** A plan for some rows of a host alone. They are an array under `key`. */
export function planRows(
  element: HTMLElement,
  key: string,
  rows: Element[],
  settings: Settings,
): Plan {
  const { localName } = rowHost(element)!;
  return buildPlan(element, { ...settings, include: [], exclude: [] }, (warn, notes) => [
    {
      element,
      name: key,
      path: [key],
      kind: 'rows',
      adapter: valued,
      type: undefined,
      fallback: null,
      disabled: false,
      rows: rows.map((row) => [row, discover(row, { settings, warn, localName }, notes, true)]),
    },
  ]);
}
