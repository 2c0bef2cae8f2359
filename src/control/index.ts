export { AssociatedElement } from './associated.js';
export { define } from './define.js';
export { FormControl } from './form-control.js';
export { Loan } from './loan.js';
export { Lockout } from './lockout.js';
export {
  elementsOf,
  isSubmitKey,
  requestSubmit,
  requiredMessage,
  resetForm,
  submitImplicitly,
} from './native-form.js';
export { controlStyles } from './styles.js';
export { Listeners } from './listeners.js';
