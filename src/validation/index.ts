export { Buttons } from './buttons.js';
export { nestedForms, type Fault } from './faults.js';
export type { StandardSchema } from './schema.js';
export { Validation } from './validation.js';
