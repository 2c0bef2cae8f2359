// The released tests of the scheduler, which must keep running, find the ledger here.
export { Ledger } from '../record/index.js';
