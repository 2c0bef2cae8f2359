/** Marks a row that a person has removed, and that stays until the server has deleted it. */
export const REMOVED = 'data-repeat-removed';

/** Whether an element is in such a row, and so counts for nothing but the value. */
export const isRemoved = (element: Element): boolean =>
  !!Element.prototype.closest.call(element, `[${REMOVED}]`);
