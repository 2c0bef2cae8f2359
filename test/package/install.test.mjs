import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { codeBlocks } from '../support/markdown.js';
import { ENTRIES, LITE } from './entries.mjs';
import { run, serveFolder, temporaryFolder, visit } from './support.mjs';

const FIELDS = `<smart-form><input name="a[b]"><smart-number name="n" currency="USD" locale="en-US"></smart-number>
  <smart-repeat name="l"><template><smart-choice name="[]"><option>x</option></smart-choice></template></smart-repeat>
  <p contenteditable data-name="r"></p><smart-autosave draft="d"></smart-autosave></smart-form>`;

async function expectMainJob(context, project, scripts, headers) {
  const tags = scripts.map((src) => `<script type="module" src="${src}"></script>`).join('');
  writeFileSync(join(project, 'index.html'), `<!doctype html>${tags}${FIELDS}`);
  const { page, errors } = await visit(
    context,
    `${await serveFolder(context, project, headers)}/index.html`,
  );
  await page.$eval('smart-form', (form) => {
    form.value = { n: 1234.5, l: ['other'], r: ' two\nlines' };
    form.addEventListener('serialized', ({ detail }) => (window.heard = detail));
  });
  await page.type('input', 'x');
  await page.waitForFunction(() => window.heard);
  assert.deepEqual(await page.evaluate(() => window.heard), {
    a: { b: 'x' },
    n: 1234.5,
    l: ['other'],
    r: ' two\nlines',
  });
  assert.equal(await page.$eval('smart-number', (number) => number.formatted), '$1,234.50');
  assert.deepEqual(errors, []);
}

const readme = codeBlocks(readFileSync('README.md', 'utf8'));
const [HTML, JS, RESULT] = ['html', 'js', 'json'].map(
  (name) => readme.find(({ language }) => language === name).code,
);

/** Runs the README's example through each entry that the installed package exports. */
async function expectEveryEntry(context, project) {
  const installed = join(project, 'node_modules/smart-form/package.json');
  const { exports } = JSON.parse(readFileSync(installed, 'utf8'));
  assert.deepEqual(
    Object.keys(ENTRIES).filter((path) => !exports[path]),
    [],
  );
  const [, example] = JS.split("import 'smart-form';");
  assert.ok(example, "The README's example imports 'smart-form'.");
  const origin = await serveFolder(context, project);
  const { page, errors } = await visit(context, 'about:blank');

  for (const path of Object.keys(exports)) {
    const entry = `smart-form${path.slice(1)}`;
    const { script = `import '${entry}'; ${LITE}`, fields = '', gives = {} } = ENTRIES[path] ?? {};
    await context.test(`the README's example runs through ${entry}`, async () => {
      await build({
        stdin: { contents: script + example, resolveDir: project },
        bundle: true,
        format: 'esm',
        outfile: join(project, 'entry.js'),
        logLevel: 'silent',
      });
      writeFileSync(
        join(project, 'entry.html'),
        `<!doctype html><script type="module" src="entry.js"></script>${HTML}<smart-form id="more">${fields}</smart-form>`,
      );
      errors.length = 0;
      await page.goto(`${origin}/entry.html`);
      assert.deepEqual(errors, []);
      const valueOf = (selector) => page.$eval(selector, (form) => form.value);
      const expected = JSON.parse(RESULT);
      assert.deepEqual(await valueOf('smart-form'), expected);
      assert.equal(await page.$eval('smart-number', (number) => number.formatted), '10,00\u00a0€');

      await page.$eval('smart-form', (form) =>
        form.addEventListener('serialized', ({ detail }) => (window.heard = detail)),
      );
      await page.click('[name=paid]');
      const heard = await page.waitForFunction(() => window.heard);
      assert.deepEqual(await heard.jsonValue(), { ...expected, paid: true });
      assert.deepEqual([await valueOf('#more'), errors], [gives, []]);
    });
  }
}

async function installAndRun(context, specifier) {
  const project = temporaryFolder(context);
  writeFileSync(join(project, 'package.json'), '{}');
  run('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', specifier], project);
  await build({
    stdin: { contents: "import 'smart-form';", resolveDir: project },
    bundle: true,
    outfile: join(project, 'app.js'),
  });
  await expectMainJob(context, project, ['app.js']);
  await expectEveryEntry(context, project);
  return project;
}

test('the tarball installs, is well formed, and its single file runs under a strict policy', async (context) => {
  const folder = temporaryFolder(context);
  run('npm', ['pack', '--pack-destination', folder]);
  const tarball = join(folder, run('ls', [folder]).trim());
  run('npx', ['publint', 'run', '--strict', tarball]);
  run('npx', ['attw', '--profile', 'esm-only', tarball]);

  const project = await installAndRun(context, tarball);
  const file = 'node_modules/smart-form/dist/smart-form.min.js';
  const policy = "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html";
  await expectMainJob(context, project, [file], { 'content-security-policy': policy });
  // Two copies on one page.
  await expectMainJob(context, project, [file, 'app.js']);
});

test('a git URL installs', async (context) => {
  // A copy, so that what is not committed yet is tested too.
  const repository = join(temporaryFolder(context), 'repository');
  mkdirSync(repository);
  const files = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'])
    .trim()
    .split('\n');
  for (const file of files.filter(existsSync)) cpSync(resolve(file), join(repository, file));
  run('git', ['init'], repository);
  run('git', ['add', '.'], repository);
  run(
    'git',
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy'],
    repository,
  );
  await installAndRun(context, `git+file://${repository}`);
});
