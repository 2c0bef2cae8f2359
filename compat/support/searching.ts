// What lists that search a server, or take any text, have in common.
import { expect } from '@open-wc/testing';
import { press, type } from '../../test/support/input.js';
import { mountForm, settled, sleep } from '../../test/support/page.js';
import { clickOn, eventually } from './page.js';
import { options } from './subjects.js';

export const fetchNumbers = async () => (
  await sleep(20),
  [
    // As a module, Select2 4.1 throws at a result with no `_resultId`.
    { id: '7', value: '7', text: 'Seven', _resultId: 'seven' },
    { id: '8', value: '8', text: 'Eight', _resultId: 'eight' },
  ]
);

/** `start` has the list ask `fetchNumbers`. `opener` and `option` are selectors. */
export function searchesRemotely({ start, shows, opener, option, blank = '' }) {
  async function search() {
    const page = await mountForm(`<div><select name="f">${blank}</select></div>`);
    const box = page.$('div');
    start(box.firstElementChild);
    await settled();
    page.form.value = { f: '8' };
    await clickOn(box, opener);
    await eventually(() => expect(document.activeElement.localName).to.equal('input'));
    await type('e');
    await eventually(() => expect(document.body.innerText).to.include('Seven'));
    await settled();
    expect([page.form.value, page.form.dirty]).to.eql([{ f: '8' }, false]);
    await settled();
    expect([document.activeElement.value, shows(box)]).to.eql(['e', '']);
    return { ...page, box };
  }

  it('takes a pick from a search over a value that had no option', async () => {
    const { form, box, events } = await search();
    await clickOn(document.body, option, 'Seven');
    await eventually(() => expect(events.map(({ detail }) => detail)).to.eql([{ f: '7' }]));
    expect([form.value, shows(box)]).to.eql([{ f: '7' }, 'Seven']);
  });

  it('keeps a value that had no option through a search with no pick', async () => {
    const { form, events } = await search();
    await press('Escape');
    await sleep(300);
    expect([form.value, form.dirty, events]).to.eql([{ f: '8' }, false, []]);
  });
}

/** `start` lets people add to the list. `opener` is a selector. */
export function takesAnyText({ start, shows, opener }) {
  async function started(attributes) {
    const page = await mountForm(`<div><select name="f" ${attributes}>${options()}</select></div>`);
    const box = page.$('div');
    start(box.firstElementChild);
    await settled();
    return { ...page, box };
  }

  for (const method of ['load', 'patch']) {
    it(`shows a tag that has no option after a ${method}, and keeps it beside a new one`, async () => {
      const { form, box, codes } = await started('multiple');
      for (const f of [
        ['old', 'zz'],
        ['b', 'zz'],
      ]) {
        if (method === 'load') form.value = { f };
        else form.patch({ f });
      }
      await eventually(() => expect(shows(box).split(',')).to.have.members(['Banana', 'zz']));
      expect(form.dirty).to.equal(method === 'patch');
      await clickOn(box, opener);
      await eventually(() =>
        expect(document.activeElement.matches('input,textarea')).to.equal(true),
      );
      await type('qq');
      await sleep(400);
      await press('Enter');
      await eventually(() => expect(form.value.f).to.have.members(['b', 'zz', 'qq']));
      expect(codes()).to.eql([]);
    });
  }

  it('shows a tag that came before the list started', async () => {
    const { form, root, $ } = await mountForm(`<select name="f" multiple>${options()}</select>`);
    form.patch({ f: ['b', 'zz'] });
    await settled();
    start($('select'));
    await eventually(() => expect(shows(root).split(',')).to.have.members(['Banana', 'zz']));
    expect(form.value.f).to.have.members(['b', 'zz']);
  });

  it('shows a single tag that has no option', async () => {
    const { form, box, codes } = await started('');
    form.value = { f: 'zz' };
    await eventually(() => expect(shows(box)).to.equal('zz'));
    expect([form.value, form.dirty, codes()]).to.eql([{ f: 'zz' }, false, []]);
  });
}
