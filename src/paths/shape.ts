import { pathKey, type Path } from './name.js';

export interface Entry {
  readonly path: Path;
}

/** Entries arranged by their paths. */
export interface Shape<T> {
  /** The entries whose paths end here. */
  items: T[];
  /** Whether one of them ends in `[]`. */
  list: boolean;
  children: Map<string, Shape<T>> | undefined;
  /** What `a[][x]` names append. */
  rows: Shape<T>[] | undefined;
}

/** Whether an entry makes one value with the run before it, as a radio does with its group. */
type Joins<T> = (run: T[], next: T) => boolean;

interface Cell<T> {
  key: string;
  entries: T[];
}

const emptyShape = <T>(): Shape<T> => ({
  items: [],
  list: false,
  children: undefined,
  rows: undefined,
});

function splitRows<T extends Entry>(entries: T[], depth: number, joins: Joins<T>): T[][] {
  const cells: Cell<T>[] = [];
  for (const entry of entries) {
    const append = entry.path.indexOf('', depth);
    const key = pathKey(entry.path.slice(depth, append < 0 ? undefined : append));
    const last = cells.at(-1);
    if (last?.key === key && (append >= 0 || joins(last.entries, entry))) last.entries.push(entry);
    else cells.push({ key, entries: [entry] });
  }

  const height = cells.length / new Set(cells.map((cell) => cell.key)).size;
  const areColumns =
    height % 1 === 0 && cells.every((cell, i) => cell.key === cells[i - (i % height)]!.key);
  const rows: T[][] = [];
  const keysOfRow = new Set<string>();
  let index = 0;
  cells.forEach((cell, i) => {
    if (areColumns) index = i % height;
    else if (keysOfRow.has(cell.key)) {
      keysOfRow.clear();
      index++;
    }
    keysOfRow.add(cell.key);
    for (const entry of cell.entries) (rows[index] ??= []).push(entry);
  });
  return rows;
}

export function buildShape<T extends Entry>(entries: T[], joins: Joins<T>, start = 0): Shape<T> {
  const root = emptyShape<T>();
  const appended = new Map<Shape<T>, [depth: number, entries: T[]]>();
  for (const entry of entries) {
    const { path } = entry;
    let shape = root;
    let depth = start;
    for (let key; (key = path[depth]); depth++) {
      const children = (shape.children ??= new Map<string, Shape<T>>());
      let child = children.get(key);
      if (!child) children.set(key, (child = emptyShape()));
      shape = child;
    }
    if (depth < path.length - 1) {
      if (!appended.has(shape)) appended.set(shape, [depth + 1, []]);
      appended.get(shape)![1].push(entry);
    } else {
      // Most shapes hold one entry, and a first `push` would reserve room for many.
      if (shape.items.length) shape.items.push(entry);
      else shape.items = [entry];
      shape.list ||= depth < path.length;
    }
  }
  for (const [shape, [depth, members]] of appended) {
    shape.rows = splitRows(members, depth, joins).map((row) => buildShape(row, joins, depth));
  }
  return root;
}
