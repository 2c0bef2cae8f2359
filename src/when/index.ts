import { plugIn, SmartForm } from '../form/index.js';
import { Conditions } from './feature.js';
import { SmartWhen as Section } from './smart-when.js';

plugIn(SmartForm, [Conditions]);

/** The element, unregistered. Whoever imports it from here has forms that can follow it. */
export const SmartWhen = Section;
export type SmartWhen = Section;
