/** The parsed keys of a name. An empty key stands for `[]`. */
export type Path = readonly string[];

/** `auto` nests on dots and brackets; `brackets` keeps every dot literal. */
export type Notation = 'auto' | 'brackets';

const KEYS = {
  auto: /\[([^[\]]*)\]|(?:^|(?!^)\.)([^.[\]]+)/gy,
  brackets: /\[([^[\]]*)\]|^([^[\]]+)/gy,
};
const MAX_REMEMBERED = 30_000;
const remembered = { auto: new Map<string, Path>(), brackets: new Map<string, Path>() };

/** Splits a name into keys. A malformed name is one literal key. */
export function parseName(name: string, notation: Notation = 'auto'): Path {
  const cache = remembered[notation];
  let path = cache.get(name);
  if (!path) {
    const matches = [...name.matchAll(KEYS[notation])];
    const whole = matches.map((match) => match[0]).join('') === name;
    path = whole ? matches.map((match) => match[1] ?? match[2]!) : [name];
    if (cache.size > MAX_REMEMBERED) cache.clear();
    cache.set(name, path);
  }
  return path;
}

/** Writes a path in bracket notation. */
export const formatName = (path: Path): string =>
  path.map((key, i) => (i ? `[${key}]` : key)).join('');

/** Stands for a path in a `Map` or `Set`. */
export const pathKey = (path: Path): string => path.join('\0');

const MAX_DEPTH = 32;

/** Why a path must not be followed, if it must not. */
export function dangerOf(path: Path): string | undefined {
  if (path.length > MAX_DEPTH) return `deeper than ${MAX_DEPTH} keys`;
  if (path.includes('__proto__')) return 'through __proto__';
}

export const isIndex = (key: string): boolean => /^(0|[1-9]\d*)$/.test(key);

/** Whether `path` is at or under `prefix`, in which `[]` matches any key. */
export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((key, i) => !key || key === path[i]);
