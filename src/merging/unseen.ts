import { applyHook, dataOf, valueOf, type Plan } from '../core/index.js';
import { isObject, type JsonObject } from '../paths/index.js';
import { alikeAsIn, limitedTo, mergeVersions, type Life } from '../record/index.js';

/** Merges a reply into the value of a record that has left the screen, and returns that. */
export function mergeUnseen(plan: Plan, life: Life, value: JsonObject, reply: unknown): JsonObject {
  if (!isObject(reply)) return value;
  const mine = dataOf(plan, value);
  const merged = mergeVersions(
    dataOf(plan, life.pristine),
    mine,
    applyHook(plan, 'beforePopulate', reply),
    { isReply: true, same: alikeAsIn(life.given?.data, life.given?.shown) },
  );
  const data = plan.settings.keepUnknown ? merged.value : limitedTo(mine, merged.value);
  life.ledger.amend(valueOf(plan, merged.rebase(data as JsonObject)));
  return valueOf(plan, data as JsonObject);
}
