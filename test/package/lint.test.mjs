import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ESLint } from 'eslint';

const refusals = {
  'a circle in one folder': ['src/core/nodes.ts', "export * from './plan.js';", 'local/no-circles'],
  'a circle of types': [
    'src/form/feature.ts',
    "export type { Model } from './model.js';",
    'local/no-circles',
  ],
  'a feature in the form': [
    'src/form/new.ts',
    "export * from '../sending/index.js';",
    'no-restricted-imports',
  ],
  'one feature in another': [
    'src/sending/new.ts',
    "export * from '../native/index.js';",
    'no-restricted-imports',
  ],
  'a way past an index': [
    'src/core/new.ts',
    "export * from '../fields/native.js';",
    'no-restricted-imports',
  ],
  'the DOM in a record': [
    'src/record/new.ts',
    'export const { title } = document;',
    'no-restricted-globals',
  ],
};

for (const [what, [filePath, code, rule]] of Object.entries(refusals)) {
  test(`the linter refuses ${what}`, async () => {
    const [{ messages }] = await new ESLint().lintText(code, { filePath });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      [rule],
    );
  });
}
