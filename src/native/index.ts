// The feature of being a form and being in one: submit, reset, validity, entries, restore.
export { Native } from './feature.js';
