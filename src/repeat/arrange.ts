import type { Rows } from './rows.js';

const follows = (row: Element, other: Element): boolean =>
  other.nextElementSibling === row || !!(other.compareDocumentPosition(row) & 4);

/** Keeps only the wanted rows, in their order, and makes one for each gap. */
export function arrange(rows: Rows, wanted: readonly (object | undefined)[]): void {
  const spare = new Set<unknown>(rows.current());
  const kept = wanted.map((row) => (spare.delete(row) ? (row as Element) : undefined));
  for (const row of spare) (row as Element).remove();
  const gaps = kept.filter((row) => !row).length;
  const made = gaps ? rows.insert(rows.current().length, gaps).reverse() : [];
  const order = kept.flatMap((row) => row ?? made.pop() ?? []);

  // A row that is moved loses the focus, so the others move around it.
  const focused = (rows.container.getRootNode() as Document).activeElement;
  const fixed = Math.max(
    0,
    order.findIndex((row) => row.contains(focused)),
  );
  for (let i = fixed; i > 0; i--)
    if (!follows(order[i]!, order[i - 1]!)) order[i]!.before(order[i - 1]!);
  for (let i = fixed + 1; i < order.length; i++)
    if (!follows(order[i]!, order[i - 1]!)) order[i - 1]!.after(order[i]!);
}
