export { AssociatedElement } from './associated.js';
export { FormControl } from './form-control.js';
export { controlStyles } from './styles.js';
