import {
  isBlank,
  isContainer,
  isObject,
  own,
  rowTag,
  type Json,
  type Path,
} from '../paths/index.js';
import { alike, isEmpty, textOf } from './likeness.js';

/** One item of a list, with what it is known by. */
export interface Row {
  item: Json;
  index: number;
  /** `''` while it has none. */
  key: string;
  /** What stands for it on screen. */
  element: object | undefined;
}

export type Pairs = Map<Row, Row>;

type Score = (content: Json, other: Json) => number | boolean;

/** Bounds the search for a row that nothing names, which would be quadratic. */
const REACH = 200;

/** Whether these are lists of rows. Any other list, such as of ticked boxes, is one value. */
export const areRows = (...lists: unknown[]): boolean =>
  lists.some((list) => Array.isArray(list) && (rowTag(list) || list.some(isObject)));

export const keyNameOf = (...lists: unknown[]): string =>
  lists.map(rowTag).find(Boolean)?.key ?? 'id';

/** `tag` says where on screen the items are, for a list that was read from there. */
export const rowsOf = (list: Json[], keyName: string, tag = rowTag(list)): Row[] =>
  list.map((item, index) => {
    const element = tag?.rows[index];
    const key = own(item, keyName) ?? (element && tag.hiddenKey?.(element));
    return { item, index, element, key: isContainer(key) ? '' : textOf(key) };
  });

/** A row's content, without its key. */
export const contentOf = ({ item }: Row, keyName: string): Json =>
  isObject(item) ? Object.fromEntries(Object.entries(item).filter(([k]) => k !== keyName)) : item;

const folded = (value: unknown): string => textOf(value).trim().toLowerCase();

/** How many filled-in values two rows share, whatever their case. */
const likeness = (a: unknown, b: unknown): number =>
  isContainer(a)
    ? Object.keys(a).reduce((sum, key) => sum + likeness(a[key], own(b, key)), 0)
    : +(!isEmpty(a) && (alike(a, b) || folded(a) === folded(b)));

/** Whether all that is filled in in one row is in another, which may have defaults besides. */
const isWithin = (row: unknown, other: unknown): boolean =>
  !isEmpty(row) && likeness(row, other) === likeness(row, row);

/** Whether typing on in `earlier` may have led to `row`. */
const grewFrom = (row: unknown, earlier: unknown): boolean =>
  isContainer(row)
    ? Object.keys(row).every((key) => grewFrom(row[key], own(earlier, key)))
    : isBlank(earlier) || alike(row, earlier) || folded(row).startsWith(folded(earlier));

/** Pairs the rows of two lists, by the surest sign first. Rows with different keys never pair. */
class Pairing {
  readonly pairs: Pairs = new Map();
  readonly left: Set<Row>;
  readonly right: Set<Row>;
  #keyName: string;

  constructor(left: Row[], right: Row[], keyName: string) {
    this.left = new Set(left);
    this.right = new Set(right);
    this.#keyName = keyName;
    // A copied row has its original's key.
    this.by((row) => row.key && row.element);
    this.by((row) => row.key);
    this.by((row) => row.element);
  }

  /** By how many the rows with no key outnumber the others that are left. */
  get spare(): number {
    return [...this.left].filter((row) => !row.key).length - this.right.size;
  }

  by(sign: (row: Row) => unknown): void {
    const index = new Map<unknown, Row>(
      [...this.right].reverse().map((row) => [sign(row) || undefined, row]),
    );
    index.delete(undefined);
    for (const row of this.left) {
      const other = index.get(sign(row));
      const agrees = other && (!row.key || !other.key || row.key === other.key);
      if (agrees && this.right.has(other)) this.#join(row, other);
    }
  }

  /** Gives each row with no key, or each with one, the best of the others. `true` is the best, and 0 no match. */
  search(score: Score, hasKey = false): void {
    const rows = [...this.left].filter((row) => !!row.key === hasKey);
    for (const row of this.#likeliestFirst(rows, score)) {
      const content = contentOf(row, this.#keyName);
      let [best, most, tried] = [undefined as Row | undefined, 0, 0];
      for (const other of this.right) {
        const points = score(content, other.item);
        if (+points > most) [best, most] = [other, +points];
        if (points === true || ++tried > REACH) break;
      }
      if (best) this.#join(row, best);
    }
  }

  /** Pairs what is left by its place. With some rows to spare, likeness and filled rows go first. */
  byPlace(): void {
    const { spare } = this;
    if (spare) this.search(likeness);
    if (spare > 0) this.search((content) => !isEmpty(content));
    this.search(() => true);
  }

  /** With rows to spare, one that only has its defaults must not take the match of one that was typed in. */
  #likeliestFirst(rows: Row[], score: Score): Row[] {
    const others = [...this.right];
    if (rows.length <= others.length || others.length > REACH) return rows;
    return rows
      .map((row) => {
        const content = contentOf(row, this.#keyName);
        const best = Math.max(0, ...others.map(({ item }) => +score(content, item)));
        return { row, best, filled: likeness(content, content) };
      })
      .sort((a, b) => b.best - a.best || b.filled - a.filled)
      .map(({ row }) => row);
  }

  #join(row: Row, other: Row): void {
    this.pairs.set(row, other);
    this.left.delete(row);
    this.right.delete(other);
  }
}

/** Finds the rows of an earlier value in a later one. */
export function followRows(
  earlier: Row[],
  later: Row[],
  keyName: string,
  isReply?: boolean,
): Pairs {
  const pairing = new Pairing(earlier, later, keyName);
  // Some servers make all the rows anew at each save, with new keys.
  if (isReply) pairing.search(isWithin, true);
  // Where the screen says which rows stayed, the others are gone or new.
  const isKnown = [...pairing.pairs].some(([a, b]) => a.element && a.element === b.element);
  if (isKnown) return pairing.pairs;
  pairing.search((content, other) => alike(content, other));
  const isSwapped = earlier[0]?.element && later[0]?.element;
  if (isSwapped) return pairing.pairs;
  // A skipped row that has only its defaults is within any other.
  if (isReply && (pairing.spare <= 0 || pairing.right.size > REACH)) pairing.search(isWithin);
  pairing.byPlace();
  return pairing.pairs;
}

/** Finds the rows that both sides have added, as when a save got through unconfirmed. */
export function sameNewRows(mine: Row[], theirs: Row[], keyName: string): Pairs {
  const pairing = new Pairing(mine, theirs, keyName);
  pairing.search((content, other) => alike(content, other));
  pairing.search(grewFrom);
  return pairing.pairs;
}

/** The rows of an earlier list, each with its index in a later one if it is still there. */
export function laterPlaces(earlier: Json[], later: Json[]): [Row, number | undefined][] {
  const keyName = keyNameOf(later, earlier);
  const rows = rowsOf(earlier, keyName);
  const pairs = followRows(rows, rowsOf(later, keyName), keyName);
  return rows.map((row) => [row, pairs.get(row)?.index]);
}

/** What an earlier value had for a place in a later one, wherever its row stood then. */
export function earlierAt(earlier: unknown, later: unknown, [key, ...rest]: Path): unknown {
  if (key === undefined) return earlier;
  const part =
    Array.isArray(earlier) && Array.isArray(later)
      ? laterPlaces(earlier, later).find(([, index]) => index === +key)?.[0].item
      : own(earlier, key);
  return earlierAt(part, own(later, key), rest);
}
