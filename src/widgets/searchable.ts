const settled = new WeakMap<Element, unknown[]>();

const OPEN = '[aria-expanded=true]';

/**
 * A widget's options as they were when its list was last shut. Those that come while it is open
 * answer a person's search, and choosing a kept value among them would end that search.
 */
export function settledOptions(face: Element, options: unknown[]): unknown[] {
  if (!face.matches(OPEN) && !face.querySelector(OPEN)) settled.set(face, options);
  return settled.get(face) ?? options;
}
