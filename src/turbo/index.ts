// Pages that Turbo drives: its submits, its copies of pages, and its morphing.
export { Turbo } from './feature.js';
