// What lists that search a server, or take any text, have in common.
import { expect } from '@open-wc/testing';
import { press, type } from '../../test/support/input.js';
import { mountForm, settled, sleep } from '../../test/support/page.js';
import { clickOn, eventually } from './page.js';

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
