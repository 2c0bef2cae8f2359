import { Binding } from './binding/index.js';
import { define } from './dom/index.js';
import { plugIn, SmartForm } from './form/index.js';
import { Missing } from './lite/missing.js';
import { Native } from './native/index.js';

plugIn(SmartForm, 'setErrors' in SmartForm.prototype ? [] : [Native, Binding, Missing]);
define('smart-form', SmartForm);

export { SmartForm };
// Brings the types of its members along.
export type {} from './native/index.js';
