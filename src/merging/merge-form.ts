import { applyHook, dataOf, readDisabledToo, valueOf } from '../core/index.js';
import { emit, type Form } from '../form/index.js';
import { equal, merge, valueAt, type JsonObject } from '../paths/index.js';
import {
  alike,
  alikeAsIn,
  mergeVersions,
  type Conflict,
  type MergeRules,
} from '../record/index.js';
import { caretIn, carryCaret } from './caret.js';
import { hiddenEdits, strayEdits, withoutResults } from './consequences.js';
import { ConflictEvent } from './events.js';
import { mergeHidden, rewriteAt } from './hidden-text.js';
import { savedData } from './saved.js';

export interface How extends Pick<MergeRules, 'whole' | 'isReply'> {
  /** What `populated` says. */
  reason?: 'load' | 'merge';
}

/** A reply, under the versions that were merged while its request was open. They may be newer. */
function withOvertaking(form: Form, reply: JsonObject, { isReply }: How): JsonObject {
  const { value, merged } = form.life.request ?? {};
  if (!isReply || !merged) return reply;
  const [sent, newer] = [value!, merged].map((each) => dataOf(form.plan(), each));
  // Its rows are found by their keys, as any reply's are.
  return structuredClone(mergeVersions(sent!, newer!, reply).value);
}

export function tellOfConflicts(form: Form, conflicts: Conflict[]): void {
  for (const conflict of withoutResults(form.plan(), conflicts))
    emit(form.element, new ConflictEvent(conflict));
}

/** Takes a newer version of the record on screen into the fields, around the person's edits. */
export function mergeForm(form: Form, record: JsonObject, how: How = {}): void {
  form.read();
  const plan = form.plan();
  const { life } = form;
  const theirs = withOvertaking(form, applyHook(plan, 'beforePopulate', record), how);
  const base = dataOf(plan, life.pristine);
  const saved = how.whole ? {} : savedData(form);
  const mine = readDisabledToo(plan, base);
  const same = alikeAsIn(life.given?.data, life.given?.shown);
  const { value, rebase, conflicts, gaps } = mergeVersions(base, mine, theirs, {
    ...how,
    same,
    caret: caretIn(plan),
  });
  const settleHidden = mergeHidden(form, { mine, value, gaps, same });

  // A record that still awaits its fields is written again as they come.
  if (life.state === 'awaiting') life.source = merge(life.source, record) as JsonObject;
  life.on('merge');
  const placeCaret = carryCaret(plan, value);
  form.rewrite(value, !how.whole);
  settleHidden();
  placeCaret(form.plan());
  let shown = readDisabledToo(form.plan(), base);
  const strays = strayEdits([plan, form.plan()], rebase(shown), shown);
  rewriteAt(
    form,
    strays.map(({ path, theirs }) => [path, theirs]),
  );
  if (strays.length) shown = readDisabledToo(form.plan(), base);
  const next = rebase(shown);
  for (const hidden of [...strays, ...hiddenEdits([plan, form.plan()], base, mine)])
    if (!conflicts.some(({ path }) => equal(path, hidden.path))) conflicts.push(hidden);
  life.ledger.amend(valueOf(plan, next));
  const request = life.ledger.isSure ? undefined : life.request;
  if (request && life.delivery === 'sent') {
    const sent = dataOf(plan, request.merged ?? request.value);
    request.merged = valueOf(plan, mergeVersions(base, sent, next).value);
  }
  life.given = {
    data: merge(saved, theirs) as JsonObject,
    shown: next,
  };
  form.tell('merged', valueOf(plan, shown));
  form.filled('merge', how.reason ?? 'merge');

  // A pushed version may hold this form's own request, before the reply to it has come.
  const sent = request && dataOf(plan, request.value);
  const isOurs = ({ path, theirs }: Conflict): boolean =>
    !!sent && alike(valueAt(sent, path), theirs);
  tellOfConflicts(
    form,
    conflicts.filter((conflict) => !isOurs(conflict)),
  );
}
