export {
  fromEntries,
  populate,
  serialize,
  toEntries,
  toFormData,
  toSearchParams,
} from './core/api.js';
export { defaults } from './core/options.js';
export { fromTable, toTable } from './paths/table.js';

export type { EntryOptions } from './core/api.js';
export type { Filter, Options } from './core/options.js';
export type { Problem, ProblemEvent } from './fields/problem.js';
export type { Adapter } from './fields/adapter.js';
export type { ValueType } from './fields/types.js';
export type { Json, JsonObject } from './paths/json.js';
export type { Columns, Table } from './paths/table.js';
