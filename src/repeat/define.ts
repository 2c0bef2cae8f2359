import { define } from '../dom/index.js';
import { SmartRepeat } from './smart-repeat.js';

define('smart-repeat', SmartRepeat);

export { SmartRepeat };

declare global {
  interface HTMLElementTagNameMap {
    'smart-repeat': SmartRepeat;
  }
}
