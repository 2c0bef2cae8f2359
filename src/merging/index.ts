// Newer versions of the record on screen: merges, replies and the reset to what was saved.
export { ConflictEvent } from './events.js';
export { Merging } from './feature.js';
export { tellOfConflicts } from './merge-form.js';
export { mergesReplies, Replies } from './replies.js';
export { mergeUnseen } from './unseen.js';
