/** Which rows an array's items were read from. Rows with no key yet are known only by this. */
export interface RowTag {
  /** The key that names a row in a record. */
  key: string;
  /** What stands for each row on screen; nothing for a row that is yet to be made. */
  rows: readonly (object | undefined)[];
  /** A row's key, if it was loaded and no field took it. */
  hiddenKey?(row: object): unknown;
  /** Set when the rows are to be put in this order as the array is written. */
  arranges?: boolean;
}

const tags = new WeakMap<object, RowTag>();

export const rowTag = (list: unknown): RowTag | undefined => tags.get(list as object);

export function tagRows<T extends object>(list: T, tag: RowTag | undefined): T {
  if (tag) tags.set(list, tag);
  return list;
}
