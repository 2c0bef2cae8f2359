// Controls and libraries that start in their own time.
export { Starting } from './feature.js';
