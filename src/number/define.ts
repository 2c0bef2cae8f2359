import { declareSteady, define } from '../dom/index.js';
import { SmartNumber } from './smart-number.js';

declareSteady(SmartNumber);
define('smart-number', SmartNumber);

export { SmartNumber };

declare global {
  interface HTMLElementTagNameMap {
    'smart-number': SmartNumber;
  }
}
