import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { before, test } from 'node:test';
import { build } from 'esbuild';
import { codeBlocks, manualPages } from '../support/markdown.js';
import { run, serveFolder, temporaryFolder, visit } from './support.mjs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));
const entries = Object.keys(readJson('package.json').exports)
  .filter((path) => !path.endsWith('.json') && !path.endsWith('.js'))
  .map((path) => `smart-form${path.slice(1)}`);

before(() => run('npm', ['run', 'build']));

test('every entry loads in Node, and the public API is as listed', async () => {
  const api = {};
  for (const entry of entries) api[entry] = Object.keys(await import(entry)).join(' ');
  await import('smart-form/dist/smart-form.min.js');
  for (const item of readJson('custom-elements.json').modules.flatMap(
    (module) => module.declarations,
  )) {
    if (!item.tagName && item.name !== 'FormControl') continue;
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssStates']) {
      if (item[kind]?.length)
        api[`${item.name} ${kind}`] = item[kind]
          .map(({ name }) => name)
          .sort()
          .join(' ')
          .trim();
    }
  }
  assert.deepEqual(api, readJson('test/package/api.json'));
});

test('the manifest and the API page are up to date', () => {
  run('node', ['scripts/manifest.mjs', '--check']);
});

test('no entry is over its size ceiling', (context) => {
  context.diagnostic(run('node', ['scripts/size.mjs']));
});

test('core and lite need no Lit, and only html loads DOMPurify', async () => {
  for (const entry of entries.filter((name) => !name.endsWith('/react'))) {
    const { metafile } = await build({
      stdin: { contents: `export * from '${entry}';`, resolveDir: '.' },
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
    });
    const loads = (name) =>
      Object.keys(metafile.inputs).some((file) => file.includes(`node_modules/${name}/`));
    assert.deepEqual(
      [loads('dompurify'), loads('lit')],
      [entry.endsWith('/html'), !/core|lite|html|when|totals|widgets/.test(entry)],
      entry,
    );
  }
});

/** A module that compiles only if JSX knows each attribute and custom event in the manifest. */
function manifestAsJsx() {
  const NATIVE = ['input', 'change', 'submit', 'reset'];
  const checks = readJson('custom-elements.json')
    .modules.flatMap((module) => module.declarations)
    .filter(({ tagName }) => tagName)
    .map(({ tagName, attributes = [], events = [] }) => {
      const props = [
        ...attributes.map(({ name }) => name),
        ...events.filter(({ name }) => !NATIVE.includes(name)).map(({ name }) => `on${name}`),
      ];
      return `(${JSON.stringify(props)}) satisfies (keyof JSX.IntrinsicElements['${tagName}'])[];`;
    });
  return `import type { JSX } from 'react';\nimport type {} from 'smart-form/react';\n${checks.join('\n')}`;
}

test("the types hold, in the type tests, the manual's examples and for all of the manifest", (context) => {
  // Inside the package, where its own name resolves.
  const folder = 'dist/.examples';
  mkdirSync(folder);
  context.after(() => rmSync(folder, { recursive: true }));
  const files = manualPages(readFileSync('README.md', 'utf8'))
    .flatMap((page) => codeBlocks(readFileSync(page, 'utf8')))
    .filter(({ language }) => /^tsx?$/.test(language))
    .concat({ language: 'ts', code: manifestAsJsx() })
    .map(
      ({ language, code }, i) => (
        writeFileSync(`${folder}/${i}.${language}`, code),
        `${folder}/${i}.${language}`
      ),
    );
  const flags =
    '--ignoreConfig --noEmit --strict --target es2022 --module nodenext --jsx react-jsx'.split(' ');
  run('npx', ['tsc', ...flags, 'test/package/types.tsx', ...files]);
});

test('Storybook builds, and shows every story', async (context) => {
  const folder = temporaryFolder(context);
  run('npx', ['storybook', 'build', '--disable-telemetry', '--quiet', '--output-dir', folder]);
  const frame = `${await serveFolder(context, folder)}/iframe.html`;
  const { page } = await visit(context, `${frame}?id=tasks--invoice`);
  await page.waitForFunction(() =>
    document.querySelector('.story pre')?.textContent.includes('1249.5'),
  );
  for (const id of Object.keys(readJson(`${folder}/index.json`).entries)) {
    await page.goto(`${frame}?id=${id}`);
    await page
      .waitForSelector('.story pre:not(:empty)')
      .catch(() => assert.fail(`${id} shows no JSON.`));
  }
});
