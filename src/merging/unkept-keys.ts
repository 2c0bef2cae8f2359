import { pathOf, tagOf, type Plan } from '../core/index.js';
import { reportOnce } from '../fields/index.js';

/** A server gives each row a key. If the next save lacks it, the server makes the row again. */
export function reportUnkeptKeys({ groups, settings }: Plan): void {
  for (const group of settings.keepUnknown ? [] : groups) {
    if (!group.host) continue;
    const tag = tagOf(group);
    if (tag.rows.every((row) => tag.hiddenKey!(row!) == null)) continue;
    const message = `has no field for its rows' "${tag.key}", so each save may create them again. Add a hidden input, or set \`lossless\`.`;
    reportOnce(group.host.element, 'unkept-key', message, pathOf(group));
  }
}
