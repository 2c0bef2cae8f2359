import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit, type } from '../support/input.js';
import { codeBlocks } from '../support/markdown.js';
import { mount, until } from '../support/page.js';

describe("the manual's page on records", () => {
  after(() => localStorage.clear());

  it('goes from a load, through a new row, to a conflict', async () => {
    const first = { id: 7, version: 1, title: 'Desk', note: null, lines: [] };
    const second = { ...first, version: 2, lines: [{ id: 3, sku: 'A' }] };
    const theirs = { ...second, version: 3, title: 'Bench', note: 'Oak' };
    const last = { ...theirs, version: 4, title: 'Table' };
    const server = await endpoint(
      ...[{ json: first }, { json: second }, { status: 409 }, { json: theirs }, { json: last }],
    );
    const page = '/docs/records.md';
    const [markup] = codeBlocks(await (await fetch(page)).text());
    const { form, $, problems } = await mount(markup.code);
    const { editOrder } = await import(`${page}.1.js`);
    await editOrder(form, server.url);
    expect(form.value).to.eql(first);

    await click($('[data-repeat=add]'));
    await type('A');
    await until(() => form.value.version === 2);
    edit($('[name=title]'), 'Table');
    await until(() => form.value.version === 4);

    const puts = (await server.log()).filter(({ method }) => method === 'PUT');
    expect(puts.map(({ body }) => body)).to.eql([
      { ...first, lines: [{ sku: 'A' }] },
      { ...second, title: 'Table' },
      { ...theirs, title: 'Table' },
    ]);
    expect($('p').textContent).to.equal('Someone else changed the title too. Yours stays.');
    edit($('[name=note]'), 'Pine');
    form.reset();
    expect([form.value, form.dirty, problems]).to.eql([last, false, []]);
  });
});
