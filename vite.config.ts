import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { demoApi } from './demo/api.mjs';

// Lit's browser build needs these as it loads, and the single file must load in Node too.
const NODE_STAND_INS = `const HTMLElement = globalThis.HTMLElement ?? Object,
  document = globalThis.document ?? { createTreeWalker() {} };`;

export default defineConfig({
  plugins: [demoApi()],
  // The demo imports the package by name, as a page that copies from it would.
  resolve: {
    alias: [
      {
        find: /^smart-form$/,
        replacement: fileURLToPath(new URL('src/index.ts', import.meta.url)),
      },
    ],
  },
  optimizeDeps: { entries: ['index.html'] },
  build: {
    emptyOutDir: false,
    copyPublicDir: false,
    lib: { entry: 'src/index.ts', formats: ['es'], fileName: () => 'smart-form.min.js' },
    rolldownOptions: {
      output: {
        intro: NODE_STAND_INS,
        minify: true,
        comments: { annotation: false, jsdoc: false },
      },
    },
  },
});
