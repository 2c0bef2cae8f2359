// A @web/test-runner launcher for each engine.
import { chromeLauncher } from '@web/test-runner-chrome';
import { webdriverLauncher } from '@web/test-runner-webdriver';
import { chromiumArgs, findBrowser } from './browsers.mjs';
import { startWebKit } from './webkit.mjs';

export async function launcherFor(engine) {
  const executablePath = findBrowser(engine);
  if (!executablePath) throw new Error(`${engine} is not installed.`);
  if (engine === 'webkit') return webdriverLauncher(await startWebKit(executablePath));
  const launchOptions =
    engine === 'firefox'
      ? { browser: 'firefox', executablePath, args: [] }
      : { executablePath, args: chromiumArgs };
  return Object.assign(chromeLauncher({ launchOptions, concurrency: 1 }), { name: engine });
}
