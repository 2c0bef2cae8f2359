import type { PathMessage } from '../form/index.js';
import { isObject, parseName, toList, type Json, type Path } from '../paths/index.js';

/** The members of RFC 9457, and their kin, which never name a field. */
const ENVELOPE = /^(type|title|status|detail|instance|traceId|message|error|code)$/;

function toPath(name: string): Path {
  if (/^#?\//.test(name)) {
    let pointer = name;
    try {
      if (name[0] === '#') pointer = decodeURIComponent(name);
    } catch {
      // A stray % is taken literally.
    }
    return pointer
      .replace(/^#?\/(data\/attributes\/)?/, '')
      .split('/')
      .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  // ASP.NET starts a JSON path with `$`; Rails files general errors under `base`.
  name = name.replace(/^(\$\.?|base$)/, '');
  return name ? parseName(name) : [];
}

function collect(value: Json | undefined, path: Path): PathMessage[] {
  if (typeof value === 'string') return value ? [{ path, message: value }] : [];
  if (Array.isArray(value)) {
    return value.flatMap((item, i) =>
      collect(item, isObject(item) && !asIssue(item) ? [...path, `${i}`] : path),
    );
  }
  if (!isObject(value)) return [];
  const issue = asIssue(value);
  if (issue) return [{ path: [...path, ...issue.path], message: issue.message }];
  return Object.entries(value).flatMap(([name, item]) => collect(item, [...path, ...toPath(name)]));
}

/** Reads `{ detail, pointer }`, `{ name, reason }` and the like. */
function asIssue(item: Record<string, Json>): PathMessage | undefined {
  const message = item.detail ?? item.reason ?? item.message ?? item.defaultMessage;
  const source = isObject(item.source) ? item.source : item;
  const where = source.pointer ?? item.field ?? item.path ?? item.name ?? '';
  if (typeof message !== 'string') return;
  return { path: typeof where === 'string' ? toPath(where) : toList(where).map(String), message };
}

/** The messages in a 400 or 422 reply, as Rails, Laravel, ASP.NET and RFC 9457 write them. */
export function fieldErrors(body: Json): PathMessage[] {
  if (!isObject(body)) return Array.isArray(body) ? collect(body, []) : [];
  const isField = ([name, value]: [string, Json]): boolean =>
    Array.isArray(value) || (isObject(value) && !ENVELOPE.test(name));
  const listed = body.errors ?? body['invalid-params'];
  const members = isObject(listed)
    ? Object.entries(listed)
    : listed
      ? [['', listed] as [string, Json]]
      : Object.entries(body).filter(isField);
  const found = members.flatMap(([name, value]) => collect(value, toPath(name)));
  return found.length
    ? found
    : collect(body.detail ?? body.message ?? body.error ?? body.title, []);
}
