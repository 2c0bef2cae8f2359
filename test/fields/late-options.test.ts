import { expect } from '@open-wc/testing';
import '../support/design-systems.bundle.js';
import { mountAutosave } from '../support/autosave.js';
import { edit, pick } from '../support/input.js';
import { sleep, until } from '../support/page.js';

for (const p of ['sl', 'wa']) {
  const option = (value) => `<${p}-option value="${value}">${value}</${p}-option>`;
  const mountList = async (attributes = 'value="kg"') => {
    const fields = `<input name="a"><${p}-select name="u" ${attributes}>${option('g')}</${p}-select>`;
    const page = await mountAutosave({ fields });
    return { ...page, list: page.$('[name=u]') };
  };

  describe(`<${p}-select> whose option comes late`, () => {
    it("is saved with its markup's value, and shows it when it can", async () => {
      const { form, a, list, server, reaches } = await mountList();
      await edit(a, 'x');
      await server.received();
      await reaches('saved');
      list.insertAdjacentHTML('beforeend', option('kg'));
      await until(() => list.displayLabel === 'kg');
      await sleep(100);
      expect([await server.bodies(), form.value.u, form.dirty]).to.eql([
        [{ a: 'x', u: 'kg' }],
        'kg',
        false,
      ]);
    });

    it("gives way to a person's choice, to a load, and to a blank", async () => {
      const { form, list } = await mountList();
      await pick(list, list.firstElementChild);
      expect(form.value.u).to.equal('g');
      form.reset();
      await list.updateComplete;
      expect(form.value.u).to.equal('kg');
      form.value = { a: 'other' };
      await list.updateComplete;
      expect(form.value.u).to.be.oneOf(['', null]);
    });

    it('keeps the whole of a list', async () => {
      const { form } = await mountList('multiple value="g kg"');
      expect(form.value.u).to.eql(['g', 'kg']);
    });

    it('raises a problem if it never does', async () => {
      const { form, problems } = await mountList();
      await until(() => problems.length);
      expect([problems[0].code, problems[0].path, form.value.u]).to.eql(['not-ready', ['u'], 'kg']);
    });
  });
}
