// The feature that adds schemas and given errors to the verdict, and shows its messages.
export { Validation } from './feature.js';
