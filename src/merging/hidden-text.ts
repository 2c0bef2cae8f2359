import { dataOf, pathOf, readAllFields, type PlanNode } from '../core/index.js';
import type { Form } from '../form/index.js';
import { equal, own, valueAt, type Json, type JsonObject, type Path } from '../paths/index.js';
import { earlierAt, isEmpty, type Gap } from '../record/index.js';

// The value lacks the fields of a hidden section, so their text needs a merge of its own.

interface Merged {
  mine: JsonObject;
  value: JsonObject;
  gaps: Gap[];
  same(shown: unknown, given: unknown): boolean;
}

const nodeAt = (node: PlanNode | undefined, [key, ...rest]: Path): PlanNode | undefined => {
  if (key === undefined) return node;
  if (!node?.children) return;
  const child = node.host ? node.children[+key] : node.children.find((each) => each.key === key);
  return nodeAt(child, rest);
};

/** The slots and repeats under a node that a section hides. */
function hiddenIn(node: PlanNode | undefined): PlanNode[] {
  if (!node?.conditional || node.live) return [];
  if (!node.children) return node.computed ? [] : [node];
  return node.host ? [node] : node.children.flatMap(hiddenIn);
}

/** As `valueAt`, but a `null` stands for all that is under it. */
const partAt = (value: unknown, path: Path): unknown =>
  path.reduce((part, key) => (part === null ? null : own(part, key)), value);

/** Writes values at their paths. Rows go by their index, so that the others are left alone. */
export function rewriteAt(form: Form, parts: [Path, unknown][]): void {
  if (!parts.length) return;
  const patch: JsonObject = {};
  for (const [path, value] of parts) {
    let parent = patch;
    for (const key of path.slice(0, -1))
      parent = parent[key] = (own(parent, key) ?? {}) as JsonObject;
    parent[path.at(-1)!] = value as Json;
  }
  form.rewrite(patch, true);
}

/**
 * Decides what hidden fields hold after a merge: theirs if that is news and the text is no unsaved
 * edit, and else their text. Returns the function that writes this, once the value is written.
 */
export function mergeHidden(form: Form, { mine, value, gaps, same }: Merged): () => void {
  const plan = form.plan();
  const { given, ledger, request } = form.life;
  const sent = request && !ledger.isSure && dataOf(plan, request.value);
  let texts: JsonObject | undefined;

  const outcomes = gaps.flatMap((gap) =>
    hiddenIn(nodeAt(plan.tree, gap.myPath)).flatMap((node) => {
      const myPath = pathOf(node);
      const rest = myPath.slice(gap.myPath.length);
      const [base, theirs] = [valueAt(gap.base, rest), partAt(gap.theirs, rest)];
      if (theirs === undefined) return [];
      const text = valueAt((texts ??= readAllFields(plan)), myPath) ?? null;
      if (same(text, theirs)) return [];
      // A blank is the form's own doing, if it has saved or is saving a value without this key.
      const isNews = isEmpty(theirs)
        ? base !== undefined && (!sent || earlierAt(sent, mine, myPath) !== undefined)
        : base !== undefined || !equal(earlierAt(given?.data, mine, myPath), theirs);
      const isEdit = base !== undefined && !same(text, base);
      const path = [...gap.path, ...rest];
      return { path, hidden: isNews && !isEdit ? theirs : text, shown: partAt(value, path) };
    }),
  );

  return () => {
    const { tree } = form.plan();
    const parts = outcomes.map(({ path, hidden, shown }): [Path, unknown] => [
      path,
      shown !== undefined && nodeAt(tree, path)?.live ? shown : hidden,
    ]);
    rewriteAt(form, parts);
  };
}
