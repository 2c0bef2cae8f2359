// What other elements may use of the form.
export { Changes } from './changes.js';
export { cancel, emit, replaceDefault } from './dispatch.js';
export { SubmitErrorEvent, SubmittedEvent } from './events.js';
export { faceOf, outerForm, type FormFace } from './face.js';
export { placeFinder, placesOf, type Place } from './field-paths.js';
export type { Association, FormHost } from './host.js';
export { Population } from './population.js';
