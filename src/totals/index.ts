export { Totals } from './feature.js';
