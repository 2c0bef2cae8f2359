import { addWidgets } from './fields/index.js';
import { plugIn, SmartForm } from './form/index.js';
import { Starting } from './starting/index.js';
import { Turbo } from './turbo/index.js';
import { WIDGETS } from './widgets/index.js';

addWidgets(WIDGETS);
plugIn(SmartForm, [Starting, Turbo]);
