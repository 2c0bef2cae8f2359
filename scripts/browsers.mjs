// Finds the browsers that tests and benchmarks run in.
import { execSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const { env } = process;
const isRoot = process.getuid?.() === 0;

const onPath = (...names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

const onWindows = (...files) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => files.map((file) => join(folder, file)));

const onMac = (name, binary = name) => `/Applications/${name}.app/Contents/MacOS/${binary}`;

const PLACES = {
  chromium: () => [
    ...onPath(
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'microsoft-edge',
    ),
    ...['Google Chrome', 'Chromium', 'Microsoft Edge'].map((name) => onMac(name)),
    ...onWindows('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
  ],
  firefox: () => [
    ...onPath('firefox-esr', 'firefox'),
    onMac('Firefox', 'firefox'),
    ...onWindows('Mozilla Firefox/firefox.exe'),
  ],
  webkit: () =>
    (existsSync('/usr/lib') ? readdirSync('/usr/lib') : []).flatMap((folder) =>
      ['webkit2gtk-4.1', 'webkit2gtk-4.0', 'webkitgtk-6.0'].map((name) =>
        join('/usr/lib', folder, name, 'MiniBrowser'),
      ),
    ),
};

const SETTINGS = { chromium: 'CHROME_PATH', firefox: 'FIREFOX_PATH', webkit: 'WEBKIT_PATH' };

export function findBrowser(engine) {
  if (!PLACES[engine])
    throw new Error(`Unknown browser "${engine}". Use chromium, firefox or webkit.`);
  const setting = env[SETTINGS[engine]];
  if (setting && !existsSync(setting))
    throw new Error(`${SETTINGS[engine]} names no file: ${setting}`);
  return setting || PLACES[engine]().find(existsSync);
}

/** Installs Chromium where we may, and otherwise says how and exits. */
export function requireChromium() {
  if (findBrowser('chromium')) return findBrowser('chromium');
  const apt = 'apt-get update && apt-get install -y chromium fonts-dejavu-core';
  if (isRoot && existsSync('/etc/debian_version')) {
    execSync(apt, { stdio: 'inherit', env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } });
    return findBrowser('chromium');
  }
  const line =
    { darwin: 'brew install --cask google-chrome', win32: 'winget install Google.Chrome' }[
      process.platform
    ] ?? `sudo sh -c '${apt}'`;
  console.error(`No browser was found. Set CHROME_PATH, or run:\n\n  ${line}\n`);
  process.exit(1);
}

/** The engines named by BROWSERS, or else one that is installed. */
export function chosenEngines() {
  if (env.BROWSERS) return env.BROWSERS.split(',');
  if (!findBrowser('chromium') && findBrowser('firefox')) return ['firefox'];
  requireChromium();
  return ['chromium'];
}

export const chromiumArgs = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium won't start as root with its sandbox.
  ...(isRoot ? ['--no-sandbox'] : []),
];
