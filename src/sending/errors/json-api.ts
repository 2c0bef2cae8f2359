import { own, type JsonObject } from '../../paths/index.js';
import type { PathMessage } from '../../form/index.js';
import { asIssue, messageAt, objectsIn } from './collect.js';

/** `{ errors: [{ source: { pointer }, title }] }`, in which `detail` is optional. */
export function jsonApi({ errors }: JsonObject): PathMessage[] {
  const items = Array.isArray(errors) ? objectsIn(errors) : [];
  if (!items.some(({ source, title }) => source ?? typeof title === 'string')) return [];
  return items.flatMap((item) => {
    const where = own(item.source, 'pointer') ?? own(item.source, 'parameter');
    const message = item.detail ?? item.message ?? item.title;
    return (!where && asIssue(item)) || messageAt(where === '/data' ? '' : where, message);
  });
}
