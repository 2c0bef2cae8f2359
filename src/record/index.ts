// A record's life as a state machine, and what the server is known to hold. No DOM.
export { Ledger } from './ledger.js';
export { Life } from './life.js';
export type { State } from './states.js';
