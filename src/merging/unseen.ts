import { applyHook, dataOf, valueOf, type Plan } from '../core/index.js';
import { isContainer, isObject, own, type Json, type JsonObject } from '../paths/index.js';
import { alikeAsIn, mergeVersions, type Life } from '../record/index.js';

/** `data`, without the keys for which the fields that gave `model` had no place. */
function limitedTo(model: unknown, data: Json): Json {
  if (Array.isArray(data) && Array.isArray(model) && isContainer(model[0]))
    return data.map((item, i) => limitedTo(model[i] ?? model[0], item));
  if (!isObject(data) || !isObject(model)) return data;
  const keys = Object.keys(data).filter((key) => own(model, key) !== undefined);
  return Object.fromEntries(keys.map((key) => [key, limitedTo(model[key], data[key]!)]));
}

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
