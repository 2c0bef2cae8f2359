import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

const ELEMENT_MAY = ['control/index', 'transport/index', 'core/index', 'form/index'];

/** What each folder may import from outside itself. See docs/architecture.md. */
const LAYERS = {
  paths: [],
  fields: ['paths/.*'],
  core: ['paths/.*', 'fields/.*'],
  control: ['lit'],
  transport: ['paths/.*'],
  form: ['lit', 'core/index', 'control/index', 'transport/index'],
  number: ['lit', ...ELEMENT_MAY],
  repeat: ['lit', ...ELEMENT_MAY],
  choice: ['lit', ...ELEMENT_MAY],
  autosave: ['lit', ...ELEMENT_MAY],
};

const layer = ([folder, allowed]) => {
  const specifiers = allowed.map((name) => (name === 'lit' ? 'lit$' : `\\.\\./${name}\\.js$`));
  const regex = `^(?!${['\\./', ...specifiers].join('|')})`;
  const message = `src/${folder} may import only: ${allowed.join(', ') || 'its own files'}.`;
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
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...Object.entries(LAYERS).map(layer),
  {
    // These are the modules with no DOM.
    files: [
      'src/paths/**',
      'src/number/{decimal,locale,config,format,parse,edit,bounds,history}.ts',
      'src/autosave/{scheduler,ledger}.ts',
    ],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator', 'setTimeout'] },
  },
);
