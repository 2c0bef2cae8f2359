// Runs the browser tests in each chosen engine. Arguments name test files; with `--package`, the
// tests of the built package run too, and with `--compat` those of other people's libraries.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chosenEngines } from './browsers.mjs';

const args = process.argv.slice(2);
const files = args.filter((arg) => !['--package', '--compat'].includes(arg));
const folder = mkdtempSync(join(tmpdir(), 'smart-form-'));
const total = { passed: 0, failed: 0, skipped: 0 };

/** Runs Node, whose reporter leaves its counts in a file. A crash counts as a failure. */
function run(nodeArgs, env, parse) {
  const file = join(folder, 'counts');
  writeFileSync(file, '');
  const { status } = spawnSync(process.execPath, nodeArgs(file), {
    stdio: 'inherit',
    env: { ...process.env, ...env, COUNTS_FILE: file },
  });
  const counts = parse(readFileSync(file, 'utf8'));
  for (const key in total) total[key] += counts[key] ?? 0;
  if (status !== 0 && !counts.failed) total.failed++;
}

for (const engine of chosenEngines()) {
  console.log(`\nTesting in ${engine}`);
  const runner = ['node_modules/@web/test-runner/dist/bin.js', ...files];
  run(
    () => runner,
    { ENGINE: engine },
    (text) => JSON.parse(text || '{}'),
  );
}

if (args.includes('--compat')) {
  console.log('\nTesting with other libraries');
  run(
    () => ['compat/run.mjs'],
    { ENGINE: 'chromium' },
    (text) => JSON.parse(text || '{}'),
  );
}

if (args.includes('--package')) {
  // One of them builds the stories.
  spawnSync(process.execPath, ['scripts/setup.mjs', 'stories'], { stdio: 'inherit' });
  const tests = readdirSync('test/package').filter((name) => name.endsWith('.test.mjs'));
  const reporters = (file) =>
    ['spec', 'stdout', 'tap', file].map(
      (value, i) => `--test-reporter${i % 2 ? '-destination' : ''}=${value}`,
    );
  const count = (text, word) => Number(text.match(new RegExp(`^# ${word} (\\d+)`, 'm'))?.[1] ?? 0);
  run(
    (file) => [
      '--test',
      '--test-concurrency=1',
      ...reporters(file),
      ...tests.map((name) => `test/package/${name}`),
    ],
    {},
    (text) => ({
      passed: count(text, 'pass'),
      failed: count(text, 'fail'),
      skipped: count(text, 'skipped'),
    }),
  );
}

rmSync(folder, { recursive: true });
console.log(
  `\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`,
);
process.exit(total.failed ? 1 : 0);
