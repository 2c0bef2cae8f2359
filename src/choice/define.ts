import { define } from '../dom/index.js';
import { SmartChoice } from './smart-choice.js';

define('smart-choice', SmartChoice);

export { SmartChoice };

declare global {
  interface HTMLElementTagNameMap {
    'smart-choice': SmartChoice;
  }
}
