// A record's life as a state machine, what the server is known to hold, and merging. No DOM.
export { Answers, PATIENCE, type Moment, type Question } from './answers.js';
export { Ledger } from './ledger.js';
export { Life } from './life.js';
export { areRows, earlierAt, followRows, laterPlaces, rowsOf, type Row } from './pairing.js';
export { differences, limitedTo, overlap, updated } from './resemblance.js';
export type { State } from './states.js';
export { alike, alikeAsIn, idOf, isEmpty, isTidied, spelledLike } from './likeness.js';
export { mergeVersions, type Conflict, type Gap, type MergeRules } from './merge.js';
