import main from '../web-test-runner.config.mjs';
import { libraryPlugin, pagesMiddleware, resultsReporter } from './support/plugins.mjs';

export default {
  ...main,
  files: 'compat/libraries/*.test.ts',
  middleware: [pagesMiddleware(), ...main.middleware],
  plugins: [libraryPlugin(), ...main.plugins],
  reporters: [...main.reporters, resultsReporter()],
  testFramework: { config: { ...main.testFramework.config, grep: process.env.GREP } },
  filterBrowserLogs: ({ type }) => type === 'debug',
};
