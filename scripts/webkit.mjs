// Runs WebKitGTK's WebDriver on a virtual screen, until this process exits.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts the driver, and returns how to connect to it. */
export async function startWebKit(binary) {
  const port = await freePort();
  const command = [
    '-a',
    '-s',
    '-screen 0 1280x1024x24',
    'WebKitWebDriver',
    '--host=127.0.0.1',
    `--port=${port}`,
  ];
  const driver = spawn('xvfb-run', command, { detached: true, stdio: 'ignore' });
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  const isUp = () =>
    fetch(`http://127.0.0.1:${port}/status`).then(
      () => true,
      () => false,
    );
  for (let tries = 0; !(await isUp()); tries++) {
    if (tries > 150)
      throw new Error('WebKitWebDriver did not start. Install webkit2gtk-driver and xvfb.');
    await sleep(200);
  }
  return {
    hostname: '127.0.0.1',
    port,
    path: '/',
    logLevel: 'error',
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  };
}
