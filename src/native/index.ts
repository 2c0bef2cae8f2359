export { Native } from './feature.js';
