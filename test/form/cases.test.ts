import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountForm } from '../support/page.js';

const cases = await (await fetch('/test/cases/form.json')).json();

describe('the form cases', () => {
  for (const example of cases) {
    it(example.title, async () => {
      const { form, problems } = await mountForm(example.html, example.attrs);
      if (example.set) form.value = example.set;
      if (example.patch) form.patch(example.patch);
      expect(form.value).to.eql(example.expect);
      expect(problems).to.have.length(example.problem ? 1 : 0);
    });
  }
});
