export { Owners } from './hidden-form.js';
export { Membership } from './membership.js';
export { Resetting } from './resetting.js';
export { Submission } from './submission.js';
