import { writeFileSync } from 'node:fs';
import { build } from 'esbuild';

/** Our source and the tests' helpers stay modules of their own, so that there is one of each. */
const onlyPackages = {
  name: 'only-packages',
  setup(bundler) {
    bundler.onResolve({ filter: /^(\.|@open-wc\/)/ }, ({ importer, kind }) =>
      kind === 'entry-point' || importer.includes('node_modules') ? undefined : { external: true },
    );
  },
};

const svelte = {
  name: 'svelte',
  setup(bundler) {
    bundler.onResolve({ filter: /\.svelte$/ }, ({ path, resolveDir }) => ({
      path: `${resolveDir}/${path}`,
    }));
    bundler.onLoad({ filter: /\.svelte$/ }, async ({ path }) => {
      const [{ compile }, { readFile }] = await Promise.all([
        import('svelte/compiler'),
        import('node:fs/promises'),
      ]);
      return { contents: compile(await readFile(path, 'utf8'), { filename: path }).js.code };
    });
  },
};

/** Serves a library's test with the library and its style sheets built in. */
export const libraryPlugin = () => ({
  name: 'library',
  async serve({ path }) {
    if (!/^\/compat\/libraries\/.*\.ts$/.test(path)) return;
    const { outputFiles } = await build({
      entryPoints: [`.${path}`],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      write: false,
      loader: { '.css': 'text' },
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [svelte, onlyPackages],
      logLevel: 'error',
    });
    return { body: outputFiles[0].text, type: 'js' };
  },
});

/** Serves at `/pages/…` whatever HTML a test last put there, as a server-rendered site would. */
export function pagesMiddleware() {
  const pages = new Map();
  return async (context, next) => {
    if (!context.path.startsWith('/pages/')) return next();
    if (context.method === 'PUT') pages.set(context.path, (await context.req.toArray()).join(''));
    if (context.method === 'POST') {
      context.status = 303;
      return context.redirect(context.path);
    }
    context.set('cache-control', 'no-store');
    context.type = 'html';
    context.body = pages.get(context.path) ?? '';
  };
}

const resultsOf = (suite, titles = []) => [
  ...suite.tests.map(({ name, passed }) => ({ titles: [...titles, name], passed })),
  ...suite.suites.flatMap((inner) => resultsOf(inner, [...titles, inner.name])),
];

/** Writes each test's titles and outcome, from which the manual's table is made. */
export const resultsReporter = () => ({
  stop({ sessions }) {
    const results = sessions.flatMap(({ testResults }) =>
      testResults ? resultsOf(testResults) : [],
    );
    if (process.env.RESULTS_FILE) writeFileSync(process.env.RESULTS_FILE, JSON.stringify(results));
  },
});
