// For 'smart-form/lite'. The other entries' form has totals already.
import { plugIn, SmartForm } from '../form/index.js';
import { Totals } from './feature.js';

plugIn(SmartForm, [Totals]);
