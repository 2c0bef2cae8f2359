import {
  equal,
  isBlank,
  isIndex,
  isObject,
  own,
  rowTag,
  tagRows,
  toJson,
  type Json,
  type JsonObject,
  type Path,
} from '../paths/index.js';
import { alike, isTidied, spelledLike } from './likeness.js';
import { mergeRows, type RowVersions } from './merge-rows.js';
import { areRows } from './pairing.js';

/** Both sides changed one place. A value or a row that a side removed is `null`. */
export interface Conflict {
  path: string[];
  mine: Json;
  theirs: Json;
}

/** A place that theirs names and mine lacks. */
export interface Gap {
  /** Where it is in the result, and in mine. */
  path: string[];
  myPath: string[];
  base: Json | undefined;
  theirs: Json;
}

export interface MergeRules {
  /** Whether a field's value is a record's, in another spelling. */
  same?(shown: unknown, given: unknown): boolean;
  /** Theirs is the whole record, so what it doesn't name goes. */
  whole?: boolean;
  /** Theirs answers the base. What it only tidied is no change under the caret, or under an edit. */
  isReply?: boolean;
  /** Where someone is typing. Another spelling of that value isn't taken. */
  caret?: Path;
}

type Part = Json | undefined;

interface Outcome<T = Part> {
  value: T;
  /** The next base: theirs, spelled as in `shown`, which is what the fields gave for `value`. */
  rebase(shown: T): T;
}

/** Where a merge is: in its result, in mine, and what is left of the way to the caret. */
interface Place {
  path: string[];
  myPath: string[];
  caret: Path | undefined;
}

const taken = (value: Part): Outcome => ({ value, rebase: (shown) => shown });
const kept = (value: Part, base: Part): Outcome => ({ value, rebase: () => base });

const into = ({ path, myPath, caret }: Place, key: string, myKey = key): Place => ({
  path: [...path, key],
  myPath: [...myPath, myKey],
  caret: caret?.[0] === myKey ? caret.slice(1) : undefined,
});

const toObject = (entries: [string, Part][]): JsonObject =>
  Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as JsonObject;

/** A list as a record may give it: `null` for none, or an object with indexes for keys. */
const toRows = (value: Part): Json[] | undefined =>
  Array.isArray(value)
    ? value
    : isBlank(value)
      ? []
      : isObject(value) && Object.keys(value).every(isIndex)
        ? Object.values(value)
        : undefined;

/**
 * Merges two versions of `base`. Mine wins where both changed, and that is a conflict. What theirs
 * doesn't name stays as mine has it. No argument is changed.
 */
export function mergeVersions(
  base: JsonObject,
  mine: JsonObject,
  theirs: JsonObject,
  { same = alike, whole, isReply, caret }: MergeRules = {},
): Outcome<JsonObject> & { conflicts: Conflict[]; gaps: Gap[] } {
  const gaps: Gap[] = [];
  const conflicts: Conflict[] = [];
  const dispute = (path: string[], mine: Part, theirs: Part): unknown =>
    conflicts.push({ path, mine: toJson(mine), theirs: toJson(theirs) });

  function objects(base: Part, mine: JsonObject, theirs: Part, place: Place): Outcome {
    const keys = Object.keys({ ...mine, ...(isObject(base) && base), ...(theirs as JsonObject) });
    const parts = keys.map((key): [string, Outcome] => {
      const [was, now, given] = [base, mine, theirs].map((side) => own(side, key) as Part);
      return [key, any(was, now, theirs === null ? null : given, into(place, key))];
    });
    return {
      value: toObject(parts.map(([key, { value }]) => [key, value])),
      rebase: (shown) =>
        toObject(parts.map(([key, part]) => [key, part.rebase(own(shown, key) as Part)])),
    };
  }

  function rows(base: Json[], mine: Json[], theirs: Json[], place: Place): Outcome {
    const { keyName, merged, next, disputed, orderDisputed } = mergeRows(
      [base, mine, theirs],
      same,
      isReply,
    );
    const parts = new Map<RowVersions, [index: number, outcome: Outcome]>();
    merged.forEach((row, i) => {
      const there = into(place, `${i}`, `${row.mine?.index}`);
      const outcome = row.theirs
        ? any(row.base?.item, row.mine?.item, row.theirs.item, there)
        : kept(row.mine!.item, row.base?.item);
      parts.set(row, [i, outcome]);
    });
    for (const row of disputed) {
      const index = parts.get(row)?.[0] ?? row.theirs!.index;
      dispute([...place.path, `${index}`], row.mine?.item, row.theirs?.item);
    }
    if (orderDisputed) dispute(place.path, mine, theirs);

    const value = merged.map((row) => parts.get(row)![1].value ?? null);
    const elements = merged.map((row) => (rowTag(mine) ? row.mine : row.theirs)?.element);
    const rebase = (shown: Part): Json[] => {
      const tag = rowTag(shown);
      const items = next.map((row) => {
        const [i, outcome] = parts.get(row) ?? [];
        // A row that I removed has no fields to spell it.
        if (!outcome) return spelledRow(row.base!.item, row.theirs?.item);
        return outcome.rebase(own(shown, `${i}`) as Part) ?? row.theirs?.item ?? null;
      });
      const onScreen = next.map((row) => tag?.rows[parts.get(row)?.[0] ?? -1] ?? row.base?.element);
      return tagRows(items, tag && { ...tag, arranges: false, rows: onScreen });
    };
    return { value: tagRows(value, { key: keyName, rows: elements, arranges: true }), rebase };
  }

  function spelledRow(base: Json, theirs: Part): Json {
    if (theirs === undefined || (!isObject(base) && same(base, theirs))) return base;
    if (!isObject(base)) return spelledLike(base, theirs);
    return toObject(
      Object.keys(base).map((key) => [key, spelledRow(base[key]!, own(theirs, key) as Part)]),
    );
  }

  function any(base: Part, mine: Part, theirs: Part, place: Place): Outcome {
    const isUntouched = equal(mine, base);
    if (theirs === undefined) {
      if (!whole || !(isUntouched || isObject(mine))) return kept(mine, base);
      return isUntouched ? taken(undefined) : objects(base, mine as JsonObject, {}, place);
    }
    if (mine === undefined) gaps.push({ path: place.path, myPath: place.myPath, base, theirs });
    const theirRows = Array.isArray(mine) && areRows(base, mine, theirs) && toRows(theirs);
    const parts = theirRows
      ? rows(toRows(base) ?? [], mine, theirRows, place)
      : isObject(mine) &&
        (isObject(theirs) || (theirs === null && !isUntouched)) &&
        objects(base, mine, theirs, place);
    if (parts) return isUntouched ? taken(parts.value) : parts;

    const onlyTidied = !!isReply && isTidied(base, theirs);
    // A field that came since the base, and is still blank, holds no edit.
    if (isUntouched || (base === undefined && (isBlank(mine) || mine === false)))
      return place.caret?.length === 0 && isUntouched && (onlyTidied || alike(mine, theirs))
        ? kept(mine, base)
        : taken(theirs);
    if (equal(mine, theirs)) return kept(mine, mine);
    if (onlyTidied || same(base, theirs)) return kept(mine, base);
    if (same(mine, theirs)) return kept(mine, mine);
    dispute(place.path, mine, theirs);
    return kept(mine, spelledLike(mine ?? base, theirs));
  }

  const outcome = any(base, mine, theirs, { path: [], myPath: [], caret });
  return { ...(outcome as Outcome<JsonObject>), conflicts, gaps };
}
