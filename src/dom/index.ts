// Small tools for elements, most of them for other people's: loans, listeners, native forms.
export { noteCaret } from './caret.js';
export {
  adoptEarlyProperties,
  declareSteady,
  define,
  isSteady,
  parseLeniently,
  switchState,
  unwrapState,
  wrapState,
} from './custom-element.js';
export { afterFrame } from './frame.js';
export { ariaName, labelOf, wordsOf } from './label.js';
export { extend, Listeners } from './listeners.js';
export { LENT, Loan } from './loan.js';
export { isLocked, Lockout } from './lockout.js';
export {
  addHelperForm,
  buttonSetting,
  defaultButton,
  elementsOf,
  HELPER_FORM,
  isPageForm,
  isSubmitKey,
  requestSubmit,
  requiredMessage,
  resetForm,
  submitImplicitly,
} from './native-form.js';
export {
  attribute,
  dispatch,
  isElement,
  parentElementOf,
  parentNodeOf,
  parentOf,
  setAttribute,
} from './node.js';
export { isRemoved, REMOVED } from './removed.js';
export { namedForm, tiedTo } from './ties.js';
export { fillIn, findWords, wordsFor, wordsItself } from './wording.js';
