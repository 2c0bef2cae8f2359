import { expect } from '@open-wc/testing';
import '../src/index.js';
import { codeBlocks, manualPages } from './support/markdown.js';
import { mount, settled } from './support/page.js';

const load = async (file) => (await fetch(`/${file}`)).text();

const examples = [];
for (const file of manualPages(await load('README.md'))) {
  codeBlocks(await load(file)).forEach(({ language, code }, index) => {
    if (language === 'html')
      examples.push({ title: `${file}, block ${index + 1}`, markup: code, scripts: [] });
    if (language === 'js') examples.at(-1).scripts.push(`/${file}.${index}.js`);
    if (language === 'json') examples.at(-1).value = JSON.parse(code);
  });
}

describe("the manual's examples", () => {
  const { assert, log } = console;
  afterEach(() => Object.assign(console, { assert, log }));

  for (const { title, markup, scripts, value } of examples) {
    it(title, async () => {
      Object.assign(console, { assert: (holds) => expect(holds).to.equal(true), log() {} });
      const { $, problems } = await mount(markup);
      for (const script of scripts) await import(script);
      await settled();
      expect(problems).to.eql([]);
      if (value) expect($('smart-form').value).to.eql(value);
      // A misspelt tag would raise no problem.
      expect($(':not(:defined)')).to.equal(null);
    });
  }
});
