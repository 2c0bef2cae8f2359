import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const START_TIMEOUT = 60_000;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an example on loopback, with a new database in a temporary folder. */
export async function startServer(app) {
  const folder = mkdtempSync(join(tmpdir(), 'smart-form-'));
  const database = join(folder, 'orders.sqlite3');
  const options = {
    cwd: join('examples', app.folder),
    env: { ...process.env, DATABASE: database, APP_KEY: randomBytes(16).toString('hex') },
  };
  for (const [command, ...args] of app.setup ?? []) execFileSync(command, args, options);

  const port = await freePort();
  const [command, ...args] = app.command(port, folder);
  const child = spawn(command, args, options);
  const closed = once(child, 'close');
  let log = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (log += text));

  const server = {
    url: `http://127.0.0.1:${port}${app.page}`,
    folder,
    database,
    /** What the server has printed since the last call. */
    takeLog() {
      const text = log;
      log = '';
      return text;
    },
    async stop() {
      child.kill('SIGKILL');
      await closed;
      rmSync(folder, { recursive: true });
    },
  };

  const signal = AbortSignal.timeout(START_TIMEOUT);
  let response;
  while (!response && child.exitCode === null && !signal.aborted)
    response = await fetch(server.url, { signal }).catch(() => sleep(100));
  if (response?.ok) return server;
  await server.stop();
  throw new Error(`${command} did not start:\n${log}`);
}
