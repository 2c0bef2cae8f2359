// Runs the benchmark. Arguments choose parts by name; see docs/performance.md.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { findBrowser } from '../scripts/browsers.mjs';
import { open } from './engines.mjs';
import { SET_UPS as setUps } from './set-ups.js';

const SET_UPS = Object.keys(setUps);

const { outputFiles } = await build({
  entryPoints: ['bench/page.js'],
  bundle: true,
  write: false,
  logLevel: 'error',
  define: { 'process.env.NODE_ENV': '"production"' },
  // The jQuery plugins `require` it, and must get the copy that we import.
  alias: {
    jquery: './node_modules/jquery/dist/jquery.js',
    underscore: './node_modules/underscore/underscore-umd.js',
  },
});

const server = createServer(({ url }, response) => {
  const isScript = url === '/page.js';
  response.writeHead(200, {
    'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
    // An isolated page gets a finer clock.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(
    isScript ? outputFiles[0].text : '<!doctype html><body><script src="/page.js"></script>',
  );
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${server.address().port}/`;
const chromium = await open('chromium', url);

const figure = (number) => `${Number(number.toPrecision(3))}`;

async function compare(title, expression, base = 'smart-form') {
  const times = await chromium.run(`bench.${expression}`);
  console.log(`\n${title}`);
  for (const [name, ms] of Object.entries(times)) {
    console.log(
      `  ${name.padEnd(16)}${figure(ms).padStart(8)} ms${figure(ms / times[base]).padStart(8)}×`,
    );
  }
}

const parts = {
  async read() {
    for (const fields of [100, 1000, 10_000])
      await compare(`Reading ${fields} fields`, `read(${fields})`);
  },
  rename: () => compare('First read after a rename, 1000 fields', 'read(1000, true)'),
  write: () => compare('Populating 1000 fields, a fifth differing', 'write(1000)'),
  async keystroke() {
    await compare('A keystroke, 10000 fields', 'againstHookForm(2000)', 'bare');
    for (const name of SET_UPS.slice(1))
      await compare(`The same, set up as: ${name}`, `typing('${name}', 2000)`, 'bare');
  },
  rows: () => compare('Changing the rows of the invoice', 'changingRows(2000)', 'bare'),
  fill: () => compare('Filling the invoice', 'filling(2000)', 'by hand'),
  numbers: () => compare('Creating 500 number fields', 'numbers(500)'),
  async scaling() {
    console.log('\nTen times the size');
    for (const engine of ['chromium', 'firefox', 'webkit']) {
      if (!findBrowser(engine)) {
        console.log(`  ${engine} is not installed`);
        continue;
      }
      const browser = await open(engine, url);
      const times = await browser.run('bench.scaling()');
      const keys = [];
      for (const name of SET_UPS) {
        const key = (rows) => browser.run(`bench.keystrokeIn('${name}', ${rows})`);
        const [small, large] = [await key(200), await key(2000)];
        keys.push(`${name} ${figure(large / small)}×`);
      }
      await browser.close();
      const growth = (small) =>
        `${figure(times[small])} → ${figure(times[`${small}0`])} ms, ${figure(times[`${small}0`] / times[small])}×`;
      console.log(
        `  ${engine.padEnd(9)} rows: ${growth('fill 100')}; connecting: ${growth('connect 1000')}`,
      );
      console.log(`  ${''.padEnd(9)} a keystroke: ${keys.join(', ')}`);
    }
  },
  async memory() {
    console.log('\nMemory after rounds of adding and removing rows and forms');
    const browser = await open('chromium', url);
    const client = await browser.page.createCDPSession();
    for (let rounds = 250; rounds <= 1250; rounds += 250) {
      await browser.run('bench.churn(250)');
      for (let i = 0; i < 3; i++) await client.send('HeapProfiler.collectGarbage');
      const { JSHeapUsedSize, Nodes, JSEventListeners } = await browser.page.metrics();
      console.log(
        `  ${rounds}: ${Math.round(JSHeapUsedSize / 1000)} kB, ${Nodes} nodes, ${JSEventListeners} listeners`,
      );
    }
    await browser.close();
  },
};

const chosen = process.argv.slice(2);
for (const name of chosen.length ? chosen : Object.keys(parts)) await parts[name]();
await chromium.close();
server.close();
