import { isContainer } from './json.js';
import { rowTag } from './row-tags.js';

/** Returns whether `fresh` equals `old`, and puts the parts of `old` in where they do. */
function adopt(fresh: Record<string, unknown>, old: Record<string, unknown>): boolean {
  if (Array.isArray(fresh) !== Array.isArray(old)) return false;
  let isSame = true;
  const visit = (key: string | number): void => {
    const part = fresh[key];
    const known = old[key];
    if (part === known) return;
    if (isContainer(part) && isContainer(known) && adopt(part, known)) fresh[key] = known;
    else isSame = false;
  };
  if (Array.isArray(fresh)) {
    for (let i = 0; i < fresh.length; i++) visit(i);
    return isSame && fresh.length === old.length && rowTag(fresh) === rowTag(old);
  }
  let spare = 0;
  for (const key in fresh) {
    visit(key);
    spare--;
  }
  return isSame && Object.keys(old).length + spare === 0;
}

/**
 * Has a value that was just read share its unchanged parts with an earlier one. Comparing the two,
 * or keeping both, then costs only what changed. Neither may be changed afterwards.
 */
export function share<T extends object>(fresh: T, old: object): T {
  adopt(fresh as Record<string, unknown>, old as Record<string, unknown>);
  return fresh;
}
