import {
  pathOf,
  readGroup,
  type Group,
  type Plan,
  type PlanNode,
  type Slot,
} from '../../core/index.js';
import { recall, type Field } from '../../fields/index.js';
import { isBlank, own, pathKey, rowTag, type Json, type JsonObject } from '../../paths/index.js';
import { isEmpty } from '../../record/index.js';
import { columnsOf } from './columns.js';
import { countOf, flatRows, splitName, stemsOf } from './flat-formsets.js';
import { clearBoxes, optionalFilesIn } from './stored-files.js';

/** What a page's copy of a form says of the record. */
export interface PageRecord {
  data: JsonObject;
  /** The places of its hidden inputs, by `placeOf`. */
  hidden: Set<string>;
  optionalFiles: Set<string>;
  /** Whether any of its rows has a key. */
  hasStoredRow: boolean;
  /** Whether it has a row with something in it, and no key. */
  hasUnstoredRow: boolean;
}

/** Stands for a path in any row. */
export const placeOf = (path: readonly string[]): string =>
  pathKey(path.map((key) => key.replace(/^\d+$/, '')));

/** What a field was rendered with, whatever has been put into it since. */
function markupOf({ element, kind }: Field): unknown {
  const { markup } = recall(element);
  if (markup instanceof Node) return markup.textContent;
  if (kind === 'hidden') return markup ?? element.value;
  if (kind === 'checkbox' || kind === 'radio') return element.hasAttribute('checked');
  if (element.localName === 'select')
    return [...element.querySelectorAll<HTMLOptionElement>('[selected]')]
      .map((o) => o.value)
      .join();
  return element.getAttribute('value') ?? element.textContent?.trim();
}

const renderedAs = (slot: Slot): string => JSON.stringify(slot.all.map(markupOf));

const isHidden = (slot: Slot): boolean => slot.all.every(({ kind }) => kind === 'hidden');

/** Servers don't echo passwords, and know neither the options nor the hidden values of a script. */
const isSilent = (slot: Slot, value: unknown): boolean =>
  isHidden(slot)
    ? isBlank(value)
    : slot.all.some(
        (field) => field.password || (field.element.localName === 'select' && !markupOf(field)),
      );

/** The ticked boxes of a list that the copy no longer offers, such as `delete[]` of a deleted row. */
function ticksBeyond(copy: Slot, { fields }: Slot): string[] {
  const offered = new Set(copy.all.map(({ element }) => element.value));
  return fields.flatMap(({ kind, element }) =>
    kind === 'checkbox' && element.checked && !offered.has(element.value)
      ? (element.value as string)
      : [],
  );
}

const holdsRows = (group: Group): boolean =>
  group.form === 'array' && (!!group.host || group.children.some((child) => child.children));

/**
 * Reads a copy, without the rows that it only offers. A page may be a blank form, or one that a
 * script fills. So given the plan on screen, this keeps only what is news: rows that have a key, and
 * fields that are rendered otherwise than they were there.
 */
export function recordIn(copy: Plan, onScreen?: Plan): PageRecord {
  const first = new Map(onScreen?.slots.map((slot) => [pathKey(pathOf(slot)), slot]));
  const all = readGroup(copy.tree, copy.settings) as JsonObject;
  const stems = stemsOf(all);
  const isInFormset = (name: string): boolean =>
    stems.some((stem) => name === `${stem}-INITIAL_FORMS` || splitName(name, stem));
  const unticked = clearBoxes(onScreen);
  const counts = { hasStoredRow: false, hasUnstoredRow: false };
  const count = (rows: unknown[], stored: number): void => {
    counts.hasStoredRow ||= stored > 0;
    counts.hasUnstoredRow ||= rows.filter((row) => !isEmpty(row)).length > stored;
  };
  for (const stem of stems)
    count(flatRows(all, stem, countOf(all, stem, 'TOTAL')), countOf(all, stem, 'INITIAL'));

  function pick(node: PlanNode, value: unknown, isInRow: boolean): unknown {
    if (!node.children) {
      const ours = isInRow || isInFormset(node.key) ? undefined : first.get(pathKey(pathOf(node)));
      const isOld = ours && renderedAs(ours) === renderedAs(node);
      if (isOld || isSilent(node, value)) return undefined;
      return ours && Array.isArray(value)
        ? [...(value as Json[]), ...ticksBeyond(node, ours)]
        : value;
    }
    const parts = (inRow: boolean): [string, unknown][] =>
      node.shown.map((child) => [child.key, pick(child, own(value, child.key), inRow)]);
    if (node.form === 'object') {
      const news = parts(isInRow).filter(([, part]) => part !== undefined);
      // Parallel lists make rows only together.
      const columns = columnsOf(node).map(({ key }): [string, unknown] => [key, own(value, key)]);
      const hasRows = columns.some(([key]) => news.some(([name]) => name === key));
      return Object.fromEntries([...news, ...(hasRows ? columns : []), ...unticked(node)]);
    }
    if (!holdsRows(node))
      return parts(isInRow).some(([, part]) => part !== undefined) ? [...(value as [])] : undefined;
    const key = rowTag(value)?.key ?? 'id';
    const rows = parts(true).map(([, row]) => row);
    const stored = rows.filter((row) => !isBlank(own(row, key)));
    count(rows, stored.length);
    if (stored.length || onScreen) return stored.length ? stored : undefined;
    const hasKeys = (value as unknown[]).some((row) => own(row, key) !== undefined);
    return hasKeys ? [] : rows.filter((row) => !isEmpty(row));
  }

  const data = pick(copy.tree, all, false) as JsonObject;
  return {
    ...counts,
    data,
    optionalFiles: optionalFilesIn(copy),
    hidden: new Set(copy.slots.filter(isHidden).map((slot) => placeOf(pathOf(slot)))),
  };
}
