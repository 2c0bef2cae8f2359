// Runs every scenario against the examples that APPS names, or all. See scripts/servers.mjs.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { launchChromium } from '../../scripts/page.mjs';
import { APPS } from './apps.mjs';
import { openDatabase } from './database.mjs';
import { OrderPage, signIn } from './order-page.mjs';
import { SCENARIOS, SEED } from './scenarios.mjs';
import { startServer } from './server.mjs';

for (const name of process.env.APPS?.split(',') ?? Object.keys(APPS)) {
  const app = APPS[name];

  describe(name, () => {
    let server, browser, tab, cookies, database, file;

    before(async () => {
      server = await startServer(app);
      // A page that is kept for going back could still save.
      browser = await launchChromium(['--disable-back-forward-cache']);
      tab = await signIn(browser, server.url);
      cookies = await browser.cookies();
      // After signing in, as Django keeps its sessions there.
      database = await openDatabase(server.database, app.tables);
      const bytes = Buffer.from(Array.from({ length: 256 }, (_, i) => i));
      file = { path: join(server.folder, 'résumé.bin'), bytes };
      writeFileSync(file.path, bytes);
    });

    after(async () => {
      database?.close();
      await browser?.close();
      await server?.stop();
    });

    const holds = async (changes) =>
      assert.deepEqual(await database.order(), { ...SEED, dueOn: app.dueOn, ...changes });

    const expireLogin = () =>
      browser.deleteCookie(cookies.find((cookie) => cookie.name === app.loginCookie));

    async function play(run, mode, test) {
      await database.restore();
      server.takeLog();
      await browser.setCookie(...cookies);
      const page = new OrderPage(tab, mode);
      try {
        await page.open(server.url);
        await run({ page, mode, server, database, file, holds, expireLogin });
        assert.deepEqual(page.errors, []);
      } catch (error) {
        if (process.env.SERVER_LOG) test.diagnostic(server.takeLog());
        throw error;
      } finally {
        await page.close();
      }
    }

    for (const mode of [...(app.json ? [] : ['no script']), 'submit', 'autosave']) {
      for (const { name: behaviour, modes, applies, run } of SCENARIOS) {
        if (modes.includes(mode) && applies(app))
          it(`${name}, ${mode}: ${behaviour}`, { timeout: 90_000 }, (test) =>
            play(run, mode, test),
          );
      }
    }
  });
}
