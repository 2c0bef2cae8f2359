import { equal, own, rowTag, type Json } from '../paths/index.js';
import { alike, isEmpty, isTidied } from './likeness.js';
import { contentOf, followRows, keyNameOf, rowsOf, sameNewRows, type Row } from './pairing.js';

/** One row, as each of the three lists has it. */
export interface RowVersions {
  base?: Row;
  mine?: Row;
  theirs?: Row;
}

export interface MergedRows {
  keyName: string;
  /** The rows that stay, in their order. */
  merged: RowVersions[];
  /** The rows of the next base. */
  next: RowVersions[];
  /** Rows that one side removed and the other changed. The first side's wish stands. */
  disputed: RowVersions[];
  /** Whether both moved rows, and differently. */
  orderDisputed: boolean;
}

/** Adds to `frame` what only `other` has, each after the item that it follows there. */
function weave<T>(frame: T[], other: T[]): T[] {
  const inFrame = new Set(frame);
  const after = new Map<T | undefined, T[]>();
  let last: T | undefined;
  for (const item of other) {
    if (inFrame.has(item)) last = item;
    else if (!after.get(last)?.push(item)) after.set(last, [item]);
  }
  return [
    after.get(undefined) ?? [],
    ...frame.map((item) => [item, ...(after.get(item) ?? [])]),
  ].flat();
}

const isAscending = (indexes: number[]): boolean =>
  indexes.every((index, i) => !i || indexes[i - 1]! < index);

function lineUp(
  base: Row[],
  mine: Row[],
  theirs: Row[],
  keyName: string,
  isReply?: boolean,
): RowVersions[][] {
  const versions = new Map<Row, RowVersions>();
  const note = (row: RowVersions): void => {
    for (const side of [row.base, row.mine, row.theirs]) if (side) versions.set(side, row);
  };
  const inMine = followRows(base, mine, keyName);
  const inTheirs = followRows(base, theirs, keyName, isReply);
  for (const row of base) note({ base: row, mine: inMine.get(row), theirs: inTheirs.get(row) });
  const added = (rows: Row[]): Row[] => rows.filter((row) => !versions.has(row));
  const twins = sameNewRows(added(mine), added(theirs), keyName);
  for (const row of added(mine)) note({ mine: row, theirs: twins.get(row) });
  for (const row of added(theirs)) note({ theirs: row });
  return [base, mine, theirs].map((rows) => rows.map((row) => versions.get(row)!));
}

/** Decides which rows of a list survive a merge, and in what order. */
export function mergeRows(
  lists: [base: Json[], mine: Json[], theirs: Json[]],
  same: (shown: unknown, given: unknown) => boolean,
  isReply?: boolean,
): MergedRows {
  const keyName = keyNameOf(lists[1], lists[2]);
  const [base, mine, theirs] = lineUp(
    rowsOf(lists[0], keyName),
    rowsOf(lists[1], keyName),
    // A page may have changed the array that it had from the form, so only one side is on screen.
    rowsOf(rowTag(lists[1]) ? [...lists[2]] : lists[2], keyName),
    keyName,
    isReply,
  ) as [RowVersions[], RowVersions[], RowVersions[]];

  // A row that the server never gave a key, as when it skips blank ones, wasn't removed by anyone.
  const hasKeys = base.some((row) => row.base!.key);
  const isUnstored = ({ base: row }: RowVersions): boolean =>
    !row!.key && (hasKeys || own(row!.item, keyName) !== undefined || isEmpty(row!.item));
  const next = weave(
    theirs,
    base.filter((row) => row.theirs || isUnstored(row)),
  );
  const inNext = new Set(next);

  const isUnchanged = (was: unknown, now: unknown): boolean =>
    same(was, now) || (!!isReply && (isTidied(was, now) || alike(was, now, isUnchanged)));
  const disputed = new Set(
    base.filter((row) =>
      row.mine
        ? !inNext.has(row) && !equal(row.mine.item, row.base!.item)
        : row.theirs && !isUnchanged(contentOf(row.base!, keyName), row.theirs.item),
    ),
  );
  const stays = (row: RowVersions): boolean =>
    !row.base || (!!row.mine && (inNext.has(row) || disputed.has(row)));

  const shared = mine.filter((row) => row.base && row.theirs);
  const iMoved = !isAscending(mine.flatMap((row) => row.base?.index ?? []));
  const theyMoved = !isAscending(theirs.flatMap((row) => (row.mine && row.base?.index) ?? []));
  return {
    keyName,
    merged: (iMoved ? weave(mine, next) : weave(next, mine)).filter(stays),
    next,
    disputed: [...disputed],
    orderDisputed: iMoved && theyMoved && !isAscending(shared.map((row) => row.theirs!.index)),
  };
}
