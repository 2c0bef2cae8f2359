import { SmartForm } from './complete-form.js';
import { define } from './dom/index.js';

define('smart-form', SmartForm);

export { SmartForm };
