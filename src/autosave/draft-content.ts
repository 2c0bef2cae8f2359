import {
  dataOf,
  dropSecretKeys,
  isSecret,
  readDisabledToo,
  readStorableOf,
} from '../core/index.js';
import { recall } from '../fields/index.js';
import type { Form } from '../form/index.js';
import {
  clone,
  equal,
  isContainer,
  isObject,
  merge,
  own,
  rowTag,
  valueAt,
  type Json,
  type JsonObject,
} from '../paths/index.js';
import {
  areRows,
  differences,
  idOf,
  isEmpty,
  laterPlaces,
  limitedTo,
  mergeVersions,
  overlap,
  type Conflict,
  type Row,
} from '../record/index.js';
import type { Content } from './draft-store.js';
import { withoutUnreadable } from './unreadable.js';

/** What may be stored of a row that is gone. If it may have held a secret, that is only its key. */
function removedRow({ item, element }: Row, stored: Json[]): Json {
  const row = element as Element | undefined;
  const hasSecret = !row || [row, ...row.querySelectorAll('*')].some(isSecret);
  const model = stored[0] ?? (row && recall(row).isRow ? item : {});
  if (!isObject(item)) return hasSecret ? null : item;
  return limitedTo(
    hasSecret ? limitedTo({ [rowTag(stored)?.key ?? 'id']: 0 }, model) : model,
    item,
  );
}

/** `base` as the stored fields would have given it. It has no key that they lack, so no secret. */
function asStored(stored: Json, value: unknown, base: unknown): unknown {
  if (equal(value, base)) return stored;
  if (isObject(stored) && (isObject(value) || isObject(base))) {
    const keys = Object.keys(stored);
    return Object.fromEntries(
      keys.map((key) => [key, asStored(stored[key]!, own(value, key), own(base, key))]),
    );
  }
  const lists = [stored, value, base];
  if (lists.every(Array.isArray) && areRows(...lists)) {
    const [rows, now, before] = lists as [Json[], Json[], Json[]];
    if (rows.length !== now.length) return;
    return laterPlaces(before, now).map(([row, i]) =>
      i === undefined ? removedRow(row, rows) : asStored(rows[i]!, now[i], row.item),
    );
  }
  // A list may be stored without some of its items.
  return isContainer(value) && !equal(stored, value) ? undefined : base;
}

/** The form's fields, and what their edits were made against: `awaited`, if that isn't loaded. */
export function contentOf(form: Form, awaited?: JsonObject): Content {
  const plan = form.plan();
  const stored = readStorableOf(plan);
  const saved = dataOf(plan, form.life.ledger.baseOf(form.read()));
  const value = withoutUnreadable(plan, readDisabledToo(plan, saved), saved);
  const loaded = asStored(stored, value, saved);
  const base = clone(merge(loaded, awaited && limitedTo(stored, awaited)) as JsonObject);
  dropSecretKeys(base);
  return { value: stored, base };
}

const showsRecord = ({ life }: Form, shown: JsonObject): boolean => !!life.given || !!idOf(shown);

const countBlanks = (base: JsonObject, shown: JsonObject): number =>
  differences(base, shown).filter((path) => isEmpty(valueAt(shown, path))).length;

/** Whether the record that a draft was made for has yet to be loaded: most of it is blank here. */
export const lacksRecord = (form: Form, { base }: Content, shown: JsonObject): boolean =>
  !!base && !showsRecord(form, shown) && countBlanks(base, shown) * 2 > overlap(base, shown);

/** Whether that record may yet be loaded: some of it is blank here, or has no field. */
export const mayLackRecord = (form: Form, { base }: Content, shown: JsonObject): boolean =>
  !!base &&
  !showsRecord(form, shown) &&
  (countBlanks(base, shown) > 0 || overlap(base, shown) < overlap(base, base));

/** What the fields would hold with a restored draft's edits taken back. */
export const withoutEdits = ({ value, base }: Content, shown: JsonObject): JsonObject =>
  mergeVersions(value, base ?? value, shown, { whole: true }).value;

/** What the fields would hold with a draft's edits in them. With no base, that is all of it. */
export function restored(
  form: Form,
  draft: Content,
  shown: JsonObject,
): { value: JsonObject; conflicts: Conflict[] } {
  return draft.base && !lacksRecord(form, draft, shown)
    ? mergeVersions(draft.base, draft.value, shown, { whole: true })
    : { value: draft.value, conflicts: [] };
}
