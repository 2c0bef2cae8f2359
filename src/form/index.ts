// What other elements may use of the form.
export { faceOf, outerForm, type FormFace } from './face.js';
export type { FormHost } from './host.js';
