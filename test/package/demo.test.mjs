import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { startDevServer } from '@web/dev-server';
import { createServer } from 'vite';
import { run, temporaryFolder, visit } from './support.mjs';

const SERVERS = {
  async 'npm start'(context) {
    const server = await (
      await createServer({ logLevel: 'error', server: { host: '127.0.0.1' } })
    ).listen();
    context.after(() => server.close());
    return server.resolvedUrls.local[0];
  },
  async 'npm run serve'(context) {
    run('npm', ['run', 'build']);
    const server = await startDevServer({
      config: { hostname: '127.0.0.1' },
      readCliArgs: false,
      logStartMessage: false,
      autoExitProcess: false,
    });
    context.after(() => server.stop());
    return `http://127.0.0.1:${server.config.port}/`;
  },
};

for (const [command, start] of Object.entries(SERVERS)) {
  test(`the demo of ${command} loads, autosaves, fails and submits`, async (context) => {
    const { page, errors } = await visit(context, await start(context));
    const shows = (selector, text) =>
      page.waitForFunction(
        (s, t) =>
          ((el) => el.status ?? el.formatted ?? el.value ?? el.textContent)(
            document.querySelector(s),
          ).includes(t),
        {},
        selector,
        text,
      );
    await shows('#json', 'customer');
    await page.click('[data-sample="7"]');
    await shows('#total', '€3,393.36');
    await shows('#json', '"vat"');
    await page.click('[data-sample="8"]');
    await shows('#total', '€500.00');

    await page.click('#fail');
    await page.type('#name', 'X');
    await shows('#json', 'X');
    await shows('smart-autosave', 'error');
    await page.click('#fail');
    await shows('smart-autosave', 'saved');

    await page.click('.primary');
    await shows('[data-error-for="customer.email"]', 'no orders');
    await shows('[data-error-summary]', 'Email: The server takes no orders');
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    for (const value of ['light', 'dark']) {
      await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      assert.deepEqual(
        await page.evaluate(async () =>
          (await window.axe.run()).violations.map(({ id, nodes }) => id + nodes[0].html),
        ),
        [],
      );
    }

    await page.$eval('#email', (email) => email.select());
    await page.type('#email', 'a@nowhere.example');
    await page.keyboard.press('Tab');
    await shows('[data-error-for="customer.email"]', 'No mail');

    await page.$eval('#json', (json) => json.select());
    await page.type('#json', '{"customer":{"email":"a@example.com"}}');
    await shows('#email', 'a@example.com');
    const file = join(temporaryFolder(context), 'note.txt');
    writeFileSync(file, 'hello');
    await (await page.$('#attachment')).uploadFile(file);
    await page.click('.primary');
    await shows('#outcome', 'note.txt (5 bytes)');
    assert.equal(await page.$eval('progress', (bar) => bar.position), 1);
    assert.deepEqual(
      errors.filter((text) => !/status of (503|422)/.test(text)),
      [],
    );
  });
}
