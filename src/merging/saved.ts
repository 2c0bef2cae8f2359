import { dataOf } from '../core/index.js';
import type { Form } from '../form/index.js';
import type { JsonObject } from '../paths/index.js';
import { mergeVersions } from '../record/index.js';

/** The last loaded or saved record, with the parts that the value leaves out or rounds. */
export function savedData(form: Form): JsonObject {
  const { given, pristine } = form.life;
  const saved = dataOf(form.plan(), pristine);
  if (!given) return saved;
  // The fields made `shown` of this very data, so where the two differ nobody changed anything.
  return mergeVersions(given.shown, saved, given.data, { same: () => true }).value;
}
