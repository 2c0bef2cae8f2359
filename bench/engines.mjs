// Opens the benchmark's page in an engine. Each gives `run(expression)` and `close()`.
import puppeteer from 'puppeteer-core';
import { findBrowser } from '../scripts/browsers.mjs';
import { launchChromium } from '../scripts/page.mjs';
import { startWebKit } from '../scripts/webkit.mjs';

async function openInWebKit(url) {
  const { port, capabilities } = await startWebKit(findBrowser('webkit'));
  const call = async (path, body, method = 'POST') => {
    const response = await fetch(`http://127.0.0.1:${port}/session${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  const { sessionId: id } = await call('', {
    capabilities: { alwaysMatch: { ...capabilities, timeouts: { script: 280_000 } } },
  });
  await call(`/${id}/url`, { url });
  return {
    run: (expression) => call(`/${id}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: () => call(`/${id}`, undefined, 'DELETE'),
  };
}

export async function open(engine, url) {
  if (engine === 'webkit') return openInWebKit(url);
  const browser = await (engine === 'chromium'
    ? launchChromium()
    : puppeteer.launch({
        browser: 'firefox',
        executablePath: findBrowser('firefox'),
        protocolTimeout: 900_000,
      }));
  const page = await browser.newPage();
  await page.goto(url);
  return { page, run: (expression) => page.evaluate(expression), close: () => browser.close() };
}
