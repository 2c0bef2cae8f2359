// Tests the examples against their real servers. Arguments name apps; one that starts with `--`
// goes to Node's test runner, as `--test-name-pattern=autosave`. SERVER_LOG=1 adds the server's
// output to each failure. `--packages` only lists the Debian packages that the apps need.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { APPS, COMMON_NEEDS } from '../test/servers/apps.mjs';
import { requireChromium } from './browsers.mjs';

const args = process.argv.slice(2);
const flags = args.filter((arg) => arg.startsWith('--'));
const named = args.filter((arg) => !flags.includes(arg));
const names = named.length ? named : Object.keys(APPS);

function finish(passed, failed) {
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exit(failed ? 1 : 0);
}

function refuse(message) {
  console.error(message);
  finish(0, 1);
}

const unknown = names.find((name) => !Object.hasOwn(APPS, name));
if (unknown) refuse(`Unknown app "${unknown}". Use any of: ${Object.keys(APPS).join(', ')}.`);

const needs = Object.assign({}, COMMON_NEEDS, ...names.map((name) => APPS[name].needs));
if (flags.includes('--packages')) {
  console.log(Object.keys(needs).join(' '));
  process.exit(0);
}
const missing = Object.entries(needs)
  .filter(([, [command, ...rest]]) => spawnSync(command, rest).status !== 0)
  .map(([name]) => name);
if (missing.length)
  refuse(`Packages are missing. On Debian, run:\n\n  sudo apt-get install ${missing.join(' ')}`);
requireChromium();

const modified = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const built = modified('dist/smart-form.min.js');
if (readdirSync('src', { recursive: true }).some((file) => modified(join('src', file)) > built)) {
  console.log('Building…');
  if (spawnSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' }).status !== 0)
    refuse('The build failed.');
}

const folder = mkdtempSync(join(tmpdir(), 'smart-form-'));
const report = join(folder, 'report');
const { status } = spawnSync(
  process.execPath,
  [
    ...['--test-reporter=spec', '--test-reporter-destination=stdout'],
    ...['--test-reporter=tap', `--test-reporter-destination=${report}`],
    ...flags,
    'test/servers/servers.test.mjs',
  ],
  { stdio: 'inherit', env: { ...process.env, APPS: names.join() } },
);
const text = modified(report) ? readFileSync(report, 'utf8') : '';
rmSync(folder, { recursive: true });

const count = (word) => Number(text.match(new RegExp(`^# ${word} (\\d+)`, 'm'))?.[1] ?? 0);
// A server that doesn't start cancels its tests, and a crash counts as a failure.
finish(count('pass'), count('fail') + count('cancelled') || Number(status !== 0));
