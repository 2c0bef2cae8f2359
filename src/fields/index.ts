// What a field is: finding it, its adapter, its value type, and what is remembered about it.
export {
  rowHost,
  ROWS,
  type Adapter,
  type FieldAdapter,
  type Receipt,
  type RowHost,
  type Widget,
} from './adapter.js';
export { addWidgets, widgetCount } from './choose.js';
export { isFormAssociated, valued, type Control } from './custom.js';
export { discover, newSearchNotes, type SearchNotes } from './discover.js';
export {
  nameOf,
  pathOfName,
  splitType,
  type Field,
  type FieldSettings,
  type Known,
  type Warn,
} from './field.js';
export { formValue, submittedEntries } from './form-value.js';
export {
  isRenderedByReact,
  foreign,
  nextRender,
  prefixedEvents,
  renderNow,
  startsLate,
} from './frameworks.js';
export { faceOf, focusField } from './focus.js';
export { patient } from './patient.js';
export { NOT_VALID, objectionOf, validityOf } from './validity.js';
export { memoryOf, recall, remember, type Memory, type RowName } from './memory.js';
export {
  attempt,
  causeOf,
  quietly,
  report,
  reportOnce,
  resolved,
  toError,
  type ProblemEvent,
} from './problem.js';
export { retype } from './retype.js';
export { readText } from './native.js';
export { region } from './region.js';
export { byScript, isByScript } from './script.js';
export { matchKey, toText } from './text.js';
export { builtInTypes, DECIMAL, numberType, toBoolean, type ValueType } from './types.js';
