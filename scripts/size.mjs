// Prints each entry's size, minified and gzipped with Lit, and fails if one passed its ceiling.
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** In bytes: what we aim for, and what must not be exceeded. */
const BUDGETS = {
  core: { file: 'core', target: 12_000, ceiling: 18_800 },
  lite: { file: 'lite', target: 23_000, ceiling: 36_000 },
  form: { file: 'form', target: 35_000, ceiling: 76_500 },
  number: { file: 'number/define', target: 16_000, ceiling: 18_500 },
  root: { file: 'index', target: 66_000, ceiling: 113_000 },
};

for (const [name, { file, target, ceiling }] of Object.entries(BUDGETS)) {
  const [{ output }] = await build({
    logLevel: 'error',
    build: { write: false, lib: { entry: `dist/${file}.js` } },
  });
  const size = gzipSync(output[0].code, { level: 9 }).length;
  const verdict =
    size > ceiling ? `over its ceiling of ${ceiling}` : size > target ? 'missed' : 'met';
  console.log(`${name.padEnd(7)}${String(size).padStart(6)} bytes; target ${target}: ${verdict}`);
  if (size > ceiling) process.exitCode = 1;
}
