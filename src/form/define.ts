import { define } from '../dom/index.js';
import type { FormEventMap } from './events.js';
import { SmartForm } from './smart-form.js';

define('smart-form', SmartForm);

export { SmartForm };

declare global {
  interface HTMLElementTagNameMap {
    'smart-form': SmartForm;
  }
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's map
  interface GlobalEventHandlersEventMap extends FormEventMap {}
}
