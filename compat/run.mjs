// Installs the libraries, runs the contract on them, and holds the manual's table to the results.
// Arguments name libraries' test files, as in `quill`. With `--write`, the table is rewritten.
import { execSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { withTable } from './support/table.mjs';

const MANUAL = 'docs/widgets.md';

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
if (modified('compat/node_modules/.package-lock.json') < modified('compat/package-lock.json'))
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: 'compat', stdio: 'inherit' });

const names = process.argv.slice(2).filter((arg) => arg !== '--write');
const folder = mkdtempSync(join(tmpdir(), 'smart-form-'));
const files = { COUNTS_FILE: join(folder, 'counts'), RESULTS_FILE: join(folder, 'results') };
writeFileSync(files.COUNTS_FILE, '{"passed":0,"failed":0}');
const { status } = spawnSync(
  process.execPath,
  [
    'node_modules/@web/test-runner/dist/bin.js',
    '--config=compat/web-test-runner.config.mjs',
    ...names.map((name) => `compat/libraries/${name}.test.ts`),
  ],
  { stdio: 'inherit', env: { ...process.env, ...files } },
);
const counts = JSON.parse(readFileSync(files.COUNTS_FILE, 'utf8'));
if (status !== 0 && !counts.failed) counts.failed++;

if (!names.length && !process.env.GREP && !counts.failed) {
  const page = readFileSync(MANUAL, 'utf8');
  const fresh = await withTable(page, JSON.parse(readFileSync(files.RESULTS_FILE, 'utf8')));
  if (process.argv.includes('--write')) writeFileSync(MANUAL, fresh);
  else if (fresh === page) counts.passed++;
  else {
    counts.failed++;
    console.error(`The table in ${MANUAL} is out of date. Run \`npm run compat -- --write\`.`);
  }
}

rmSync(folder, { recursive: true });
if (process.env.COUNTS_FILE) writeFileSync(process.env.COUNTS_FILE, JSON.stringify(counts));
else console.log(`\n${counts.passed} passed, ${counts.failed} failed`);
process.exit(counts.failed ? 1 : 0);
