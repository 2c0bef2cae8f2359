// Names, shapes, diffs and encodings of plain data. No DOM.
export { diff, merge, valueAt, withPaths } from './diff.js';
export { exactNumber, parseJson } from './digits.js';
export { flatten, formDataOf, type Entries } from './entries.js';
export {
  clone,
  equal,
  isBlank,
  isContainer,
  isObject,
  own,
  toJson,
  toList,
  type Json,
  type JsonObject,
} from './json.js';
export {
  dangerOf,
  formatName,
  isIndex,
  parseName,
  pathKey,
  startsWith,
  type Notation,
  type Path,
} from './name.js';
export { nest } from './nest.js';
export { rowTag, tagRows, type RowTag } from './row-tags.js';
export { buildShape, type Entry, type Shape } from './shape.js';
export { share } from './share.js';
export { Tally } from './tally.js';
