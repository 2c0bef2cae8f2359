import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { launchChromium } from '../../scripts/page.mjs';

/** Runs a command, and throws with its output if it fails. */
export function run(command, args, cwd) {
  try {
    return execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch (cause) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${cause.stdout}${cause.stderr}`, {
      cause,
    });
  }
}

export function temporaryFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), 'smart-form-'));
  context.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function serveFolder(context, folder, headers = {}) {
  const types = { '.js': 'text/javascript', '.html': 'text/html', '.css': 'text/css' };
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://127.0.0.1');
    try {
      const body = readFileSync(join(folder, pathname));
      response
        .writeHead(200, {
          'content-type': `${types[extname(pathname)]}; charset=utf-8`,
          ...headers,
        })
        .end(body);
    } catch {
      response.writeHead(pathname === '/favicon.ico' ? 204 : 404).end();
    }
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  context.after(() => server.close());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Opens a page, and collects its errors and warnings. */
export async function visit(context, url) {
  const browser = await launchChromium();
  context.after(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('console', (message) => {
    const isNotice = message.text().startsWith('Lit is in dev mode');
    if (/error|warn/.test(message.type()) && !isNotice) errors.push(message.text());
  });
  await page.goto(url);
  return { page, errors };
}
