// Controls and widgets come first, so that a form finds them ready when it is upgraded.
import './number/define.js';
import './choice/define.js';
import './repeat/define.js';
import './when/define.js';
import './widgets.js';
import './form.js';
import './autosave/define.js';

export * from './control.js';
export * from './core.js';
export * from './elements.js';
