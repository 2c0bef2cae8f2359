export { FormControl } from './control/form-control.js';
