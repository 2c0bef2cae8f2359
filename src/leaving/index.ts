// The feature that asks before a page with unsaved work is left.
export { Leaving } from './feature.js';
