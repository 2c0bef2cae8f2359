// What the elements may use of the core. The package's public API is in ../core.ts.
export { release } from './held.js';
export {
  fillFromLeftovers,
  followHeld,
  followRender,
  hasOtherFields,
  toggledPaths,
  upgradedPaths,
  waitingPaths,
} from './late-fields.js';
export { isTickable, pathOf, perPlan, slotsByElement, type Plan, type Slot } from './nodes.js';
export { ATTRIBUTES, resolveSettings, type Options, type Settings } from './options.js';
export { isStructural, Planner, STRUCTURE } from './planner.js';
export { convert, optionOf, readRaw } from './read-slot.js';
export { applyHook, read, readGroup } from './read.js';
export { toRecord } from './record.js';
export { rememberMarkup, resetFields, resetNative, resetRows } from './reset.js';
export { planRows } from './rows.js';
export { isSecret, readStorable, storableOptions, writeStorable } from './storable.js';
export { looksSame } from './write-slot.js';
export { write } from './write.js';
