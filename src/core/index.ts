// The plan, and reading and writing through it. The package's public API is in ../core.ts.
export { withCompanions } from './companions.js';
export { heldValue, isUnmoved, readSlot, release, writeSlot } from './held.js';
export { fillLateFields, hasOtherFields, waitingPaths } from './late-fields.js';
export {
  firstElement,
  isUnreadable,
  isUnready,
  pathOf,
  perPlan,
  slotsByElement,
  type Group,
  type Plan,
  type PlanNode,
  type Run,
  type Slot,
} from './nodes.js';
export { ATTRIBUTES, resolveSettings, type Options, type Settings } from './options.js';
export { amendments, buildPlan } from './plan.js';
export { isStructural, Planner, STRUCTURE } from './planner.js';
export { addMissing, fieldEntries, joinsByEvent, postedEntries, type Posted } from './posted.js';
export { guarded, readRaw, readShown } from './read-slot.js';
export { applyHook, dataOf, read, readGroup, valueOf } from './read.js';
export { readAllFields, readDisabledToo } from './disabled.js';
export { awaitedPart } from './leftovers.js';
export { toRecord } from './record.js';
export { rememberMarkup, resetFields, resetNative, resetRows } from './reset.js';
export { tagOf } from './row-identity.js';
export { planRows } from './rows.js';
export { slotMaker } from './slot.js';
export {
  dropSecretKeys,
  isSecret,
  readStorable,
  readStorableOf,
  storableOptions,
  writeStorable,
} from './storable.js';
export { looksSame } from './write-slot.js';
export { write } from './write.js';
