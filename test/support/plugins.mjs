import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { codeBlocks } from './markdown.js';

/** Serves a `*.bundle.ts` file with its imports built in: some are CommonJS, and some are huge. */
export function bundlePlugin() {
  return {
    name: 'bundle',
    async serve({ path }) {
      if (!path.endsWith('.bundle.ts')) return;
      const { outputFiles } = await build({
        entryPoints: [`.${path}`],
        bundle: true,
        format: 'esm',
        write: false,
        define: { 'process.env.NODE_ENV': '"development"' },
      });
      return { body: outputFiles[0].text, type: 'js' };
    },
  };
}

const WEBDRIVER_KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
  NumpadDecimal: '\ue028',
};

const puppeteerInput = (page) => ({
  async keys(chords) {
    for (const chord of chords) {
      if (chord.length === 1 && [...chord[0]].length === 1) await page.keyboard.type(chord[0]);
      else {
        for (const key of chord) await page.keyboard.down(key);
        for (const key of chord.toReversed()) await page.keyboard.up(key);
      }
    }
  },
  click: ([x, y, delay]) => page.mouse.click(x, y, { delay }),
  async compose({ steps, text }) {
    const client = await page.createCDPSession();
    for (const step of steps) {
      await client.send('Input.imeSetComposition', {
        text: step,
        selectionStart: step.length,
        selectionEnd: step.length,
      });
    }
    await client.send('Input.insertText', { text });
    await client.detach();
  },
});

const webdriverInput = (driver) => ({
  async keys(chords) {
    const action = (type) => (key) => ({ type, value: WEBDRIVER_KEYS[key] ?? key });
    for (const chord of chords) {
      const actions = [...chord.map(action('keyDown')), ...chord.toReversed().map(action('keyUp'))];
      await driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
    }
  },
  async click([x, y, duration]) {
    const actions = [
      { type: 'pointerMove', x, y, duration: 0 },
      { type: 'pointerDown', button: 0 },
      ...(duration ? [{ type: 'pause', duration }] : []),
      { type: 'pointerUp', button: 0 },
    ];
    await driver.performActions([{ type: 'pointer', id: 'mouse', actions }]);
  },
});

/** Real keys, chords, clicks and composition. The stock commands have no chords under WebDriver. */
export function inputPlugin() {
  return {
    name: 'real-input',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (!['keys', 'click', 'compose'].includes(command)) return;
      const input = browser.driver
        ? webdriverInput(browser.driver)
        : puppeteerInput(browser.getPage(id));
      await input[command](payload);
      return true;
    },
  };
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export function countingReporter() {
  return {
    stop({ sessions }) {
      const tests = sessions.flatMap((session) => testsOf(session.testResults));
      const count = (test) => tests.filter(test).length;
      const counts = {
        passed: count((test) => test.passed),
        failed:
          count((test) => !test.passed && !test.skipped) +
          sessions.filter((session) => session.errors.length).length,
        skipped: count((test) => test.skipped),
      };
      if (process.env.COUNTS_FILE) writeFileSync(process.env.COUNTS_FILE, JSON.stringify(counts));
    },
  };
}

/** Lets the demo, the stories and the docs' examples import the package by its name. */
export const selfPlugin = () => ({
  name: 'self',
  resolveImport({ source }) {
    const entry = /^smart-form(?:\/(.+))?$/.exec(source);
    if (!entry) return;
    const name = entry[1] ?? 'index';
    return existsSync(`src/${name}.ts`) ? `/src/${name}.ts` : `/src/${name}/define.ts`;
  },
});

/** Serves each `js` block of a Markdown file as a module: `/README.md.3.js` is the fourth block. */
export const examplesPlugin = () => ({
  name: 'examples',
  serve({ path }) {
    const [, file, index] = /^\/([\w/-]+\.md)\.(\d+)\.js$/.exec(path) ?? [];
    if (file) return codeBlocks(readFileSync(file, 'utf8'))[index].code;
  },
  // The build of Vue that can compile templates.
  resolveImport: ({ source }) =>
    source === 'vue' ? '/node_modules/vue/dist/vue.esm-browser.prod.js' : undefined,
});
