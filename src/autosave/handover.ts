import { diff, equal, merge, type JsonObject } from '../paths/index.js';
import type { RecordSaver } from './record-saver.js';
import type { Route } from './steps.js';

export const isSameRecord = (a: Route, b: Route): boolean =>
  a.action === b.action && a.draft === b.draft;

const editsOf = (saver: RecordSaver): JsonObject => diff(saver.value, [saver.life.pristine]);

/** Whether a load was like `form.value = { ...form.value, a: 1 }`: the same record, edits and all. */
export function carriesOn(old: RecordSaver, next: RecordSaver): boolean {
  const edits = editsOf(old);
  return (
    isSameRecord(old.route, next.route) &&
    equal(old.value.id, next.value.id) &&
    Object.keys(edits).length > 0 &&
    equal(merge(next.value, edits), next.value)
  );
}

/** Only an address of its own tells the server that late edits aren't the next record's. */
export const canFinishAlone = (old: RecordSaver, next: RecordSaver): boolean =>
  !!old.route.action &&
  old.route.action !== next.route.action &&
  old.route.save.every((step) => step === 'fetch');

/** Ends a saver's work. The server may have any of the values that it knew. */
export function takeOver(old: RecordSaver, next: RecordSaver): void {
  next.life.ledger.inherit(old.life.ledger);
  old.abandon();
}

/** The savers of records that have left the screen, and still have edits to send. */
export class BackgroundSavers {
  #savers: RecordSaver[] = [];

  add(saver: RecordSaver): void {
    this.#savers = [...this.#savers.filter(({ unsaved }) => unsaved), saver];
    saver.retire();
  }

  /** A record is back, and its old retry must not overwrite new work. Returns its unsent edits. */
  recall(next: RecordSaver): JsonObject | undefined {
    const old = this.#savers.find(
      (saver) => saver.unsaved && saver.route.action === next.route.action,
    );
    if (old) takeOver(old, next);
    return old && editsOf(old);
  }
}
