import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { launcherFor } from './scripts/launchers.mjs';
import {
  bundlePlugin,
  countingReporter,
  examplesPlugin,
  inputPlugin,
  selfPlugin,
} from './test/support/plugins.mjs';
import { testApi } from './test/support/server.mjs';

export default {
  files: 'test/**/*.test.ts',
  browsers: [await launcherFor(process.env.ENGINE ?? 'chromium')],
  // Real keys go to the one page that has focus.
  concurrency: 1,
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  middleware: [await testApi()],
  plugins: [
    selfPlugin(),
    examplesPlugin(),
    bundlePlugin(),
    esbuildPlugin({ ts: true, target: 'es2022' }),
    inputPlugin(),
  ],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), countingReporter()],
  // Many tests cause a problem on purpose, and check it by its event.
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('smart-form:'),
  testFramework: { config: { timeout: 30_000 } },
  browserStartTimeout: 90_000,
  testsStartTimeout: 90_000,
  testsFinishTimeout: 600_000,
};
