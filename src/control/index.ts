// The base classes of form-associated elements built on Lit.
export { AssociatedElement } from './associated.js';
export { FormControl } from './form-control.js';
export { controlStyles } from './styles.js';
