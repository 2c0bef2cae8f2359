// What follows from other fields: the work that conditions and totals share.
export { Deriver } from './deriver.js';
export { orderCells, update } from './graph.js';
export type { Kind, Reading, Term } from './kind.js';
export { isHidden, SECTION, sectionOf } from './sections.js';
