import { isObject, own, type Json, type JsonObject } from './json.js';

export interface Table {
  columns: string[];
  data: Json[][];
}

/** One array for each column. */
export type Columns = Record<string, Json[]>;

const zip = <T>(keys: string[], value: (key: string, index: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, i) => [key, value(key, i)]));

/** Turns rows into `{ columns, data }`, or one array for each column. A missing cell is `null`. */
export function toTable(rows: readonly JsonObject[], options?: { layout?: 'rows' }): Table;
export function toTable(rows: readonly JsonObject[], options: { layout: 'columns' }): Columns;
export function toTable(
  rows: readonly JsonObject[],
  options?: { layout?: string },
): Table | Columns {
  if (!Array.isArray(rows) || !rows.every(isObject)) {
    throw new TypeError('toTable needs a list of objects');
  }
  const columns = [...new Set(rows.flatMap(Object.keys))];
  const cell = (row: JsonObject, key: string): Json => (own(row, key) ?? null) as Json;
  return options?.layout === 'columns'
    ? zip(columns, (key) => rows.map((row) => cell(row, key)))
    : { columns, data: rows.map((row) => columns.map((key) => cell(row, key))) };
}

/** The reverse of `toTable`, for either layout. */
export function fromTable(table: Table | Columns): JsonObject[] {
  const lists = isObject(table) ? Object.values(table) : [0];
  if (!lists.every(Array.isArray)) throw new TypeError('fromTable needs an object of lists');
  const { columns, data } = table as Table;
  if (lists.length === 2 && columns && data?.every(Array.isArray)) {
    return data.map((row, index) => {
      if (row.length > columns.length) {
        throw new TypeError(`Row ${index} has more cells than there are columns`);
      }
      return zip(columns, (_, i) => row[i] ?? null);
    });
  }
  const length = Math.max(0, ...lists.map((list) => list.length));
  return Array.from({ length }, (_, row) =>
    zip(Object.keys(table), (_, i) => (lists[i]![row] as Json) ?? null),
  );
}
