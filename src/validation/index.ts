export { Validation } from './feature.js';
