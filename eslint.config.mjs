import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';
import { noCircles } from './scripts/no-circles.mjs';

const UP_TO_FORM = ['paths', 'dom', 'record', 'fields', 'core', 'form'];

/** What each folder may import from outside itself. See docs/architecture.md. */
const LAYERS = {
  paths: [],
  dom: [],
  record: ['paths'],
  fields: ['paths', 'dom'],
  widgets: ['paths', 'dom', 'fields'],
  core: ['paths', 'dom', 'fields'],
  form: ['lit', 'paths', 'dom', 'record', 'fields', 'core'],
  native: UP_TO_FORM,
  starting: UP_TO_FORM,
  turbo: UP_TO_FORM,
  validation: UP_TO_FORM,
  sending: UP_TO_FORM,
  binding: UP_TO_FORM,
  merging: UP_TO_FORM,
  leaving: UP_TO_FORM,
  lite: UP_TO_FORM,
  derived: UP_TO_FORM,
  when: [...UP_TO_FORM, 'derived'],
  totals: [...UP_TO_FORM, 'derived', 'number'],
  control: ['lit', 'dom'],
  number: ['lit', 'dom', 'fields', 'control'],
  choice: ['lit', 'dom', 'control'],
  repeat: ['lit', ...UP_TO_FORM, 'control'],
  autosave: ['lit', ...UP_TO_FORM, 'control', 'sending', 'merging'],
};

const layer = ([folder, allowed]) => {
  const specifiers = allowed.map((name) =>
    name === 'lit' ? 'lit$' : `(\\.\\./)+${name}/index\\.js$`,
  );
  // A file in a subfolder may reach its own folder's files.
  const regex = `^(?!${['\\./', '\\.\\./[^/]+$', ...specifiers].join('|')})`;
  const message = `src/${folder} may import only the index of: ${allowed.join(', ') || 'nothing'}.`;
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
  };
};

export default ts.config(
  { ignores: ['dist', 'storybook-static'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node, ...globals.mocha } },
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      // The one way to give an inherited `addEventListener` typed overloads.
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      // An interface that only extends another is how a feature merges its types into the form's.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
    },
  },
  {
    files: ['src/**'],
    plugins: { local: { rules: { 'no-circles': noCircles } } },
    rules: {
      'local/no-circles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...Object.entries(LAYERS).map(layer),
  {
    // These are the modules with no DOM.
    files: [
      'src/{paths,record}/**',
      'src/number/{decimal,locale,config,format,parse,edit,bounds,history}.ts',
      'src/autosave/scheduler.ts',
    ],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'setTimeout'] },
  },
);
