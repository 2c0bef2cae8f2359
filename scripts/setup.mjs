// Installs what the root needs, or the workspace that is named, unless it is there as locked.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const [workspace = ''] = process.argv.slice(2);
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};
const locked = packagesIn('package-lock.json');
// npm writes this list last, so an install that was cut short doesn't count.
const installed = packagesIn('node_modules/.package-lock.json');

const { dependencies, devDependencies } = JSON.parse(
  readFileSync(`${workspace || '.'}/package.json`, 'utf8'),
);
const isMissing = (name) =>
  !installed[`node_modules/${name}`] && !installed[`${workspace}/node_modules/${name}`];
const isStale = (path) => installed[path] && installed[path].version !== locked[path].version;

const needed = Object.keys({ ...dependencies, ...devDependencies });
// A workspace's install updates only its own packages, so it answers only for those that it names.
const watched = workspace ? needed.map((name) => `node_modules/${name}`) : Object.keys(locked);

if (needed.some(isMissing) || watched.some(isStale)) {
  console.error('Installing dependencies…');
  const scope = workspace ? `--workspace=${workspace}` : '--workspaces=false';
  // Not `npm ci`, which would remove what the other commands installed.
  execSync(`npm install ${scope} --include=dev --no-save --ignore-scripts --no-audit --no-fund`, {
    stdio: ['inherit', process.stderr, 'inherit'],
  });
}
