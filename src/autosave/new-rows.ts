import { equal, isBlank, isContainer, own, rowTag } from '../paths/index.js';

/** Whether a value has a row with no key, other than those that were `saved` so. */
export function hasNewRows(value: unknown, saved: unknown): boolean {
  if (!isContainer(value)) return false;
  const key = rowTag(value)?.key;
  return Object.entries(value).some(([place, item]) => {
    const before = own(saved, place);
    const isNew = !!key && isContainer(item) && isBlank(own(item, key)) && !equal(item, before);
    return isNew || hasNewRows(item, before);
  });
}
