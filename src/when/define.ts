import { define } from '../dom/index.js';
import { SmartWhen } from './index.js';

define('smart-when', SmartWhen);

export { SmartWhen };

declare global {
  interface HTMLElementTagNameMap {
    'smart-when': SmartWhen;
  }
}
