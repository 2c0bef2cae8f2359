// What the elements may use of the core. The package's public API is in ../core.ts.
export { ROWS, type RowHost } from '../fields/adapter.js';
export { isFormAssociated } from '../fields/custom.js';
export { causeOf, discover, newTrail, toError } from '../fields/discover.js';
export { addHelperForm, attribute, dispatch, isPageForm } from '../fields/dom.js';
export { nameOf, type Field } from '../fields/field.js';
export { formValue, submittedEntries } from '../fields/form-value.js';
export { number as numberType } from '../fields/types.js';
export { copyPath, diff, merge, valueAt } from '../paths/diff.js';
export { flatten, type Entries } from '../paths/entries.js';
export { clone, equal, isBlank, isObject, own, toJson, toList } from '../paths/json.js';
export type { Json, JsonObject } from '../paths/json.js';
export { Tally } from '../paths/tally.js';
export {
  dangerOf,
  formatName,
  isIndex,
  parseName,
  pathKey,
  startsWith,
  type Path,
} from '../paths/name.js';
export { heldValue, release, writeSlot } from './held.js';
export { leftoverOf, surplusRows } from './leftovers.js';
export { isTickable, pathOf, type Plan, type PlanNode, type Slot } from './nodes.js';
export { ATTRIBUTES, resolveSettings, type Options, type Settings } from './options.js';
export { isStructural, Planner, STRUCTURE } from './planner.js';
export { quietly, report, reportOnce, type ProblemEvent } from './problem.js';
export { convert, optionOf, parseErrors, readRaw } from './read-slot.js';
export { applyHook, read, readGroup } from './read.js';
export { toRecord } from './record.js';
export { rememberMarkup, resetFields, resetNative } from './reset.js';
export { planRows } from './rows.js';
export { isSecret, readStorable, storableOptions, writeStorable } from './storable.js';
export { looksSame, rowBlanks } from './write-slot.js';
export { write } from './write.js';
