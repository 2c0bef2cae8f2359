// What other elements may use of the form.
export { faceOf, outerForm, type FormFace } from './face.js';
export type { FormHost } from './host.js';
export type { Submitted, SubmitFailure } from './events.js';
