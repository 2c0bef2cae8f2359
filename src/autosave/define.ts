import { define } from '../dom/index.js';
import { SmartAutosave } from './smart-autosave.js';

define('smart-autosave', SmartAutosave);

export { SmartAutosave };

declare global {
  interface HTMLElementTagNameMap {
    'smart-autosave': SmartAutosave;
  }
}
