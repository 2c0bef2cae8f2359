import { expect } from '@open-wc/testing';
import { fc } from '../support/fast-check.bundle.js';
import { anyFields } from '../support/posted.js';
import { mountSending } from '../support/sending.js';

const attributes = 'data="form"';

describe('data="form"', () => {
  for (const enctype of ['application/x-www-form-urlencoded', 'multipart/form-data']) {
    it(`sends what FormData has, as ${enctype}`, async () => {
      const property = fc.asyncProperty(anyFields, async (fields) => {
        const { root, $, submit, request } = await mountSending(
          `<form action="{action}" method="post" enctype="${enctype}" novalidate>${fields}<input name="last"></form>`,
          { attributes },
        );
        const expected = [...new FormData($('form'))]
          .filter(([, value]) => typeof value === 'string' || !enctype.includes('multipart'))
          .map(([name, value]) => [name, (value.name ?? value).replaceAll('\n', '\r\n')]);
        await submit();
        const { entries, headers } = await request();
        expect(entries).to.eql(expected);
        expect(headers['content-type']).to.include(enctype);
        root.remove();
      });
      await fc.assert(property, { seed: 13, numRuns: 25 });
    }).timeout(60_000);
  }

  it('asks for HTML, with the token and the method in the body, and adds regions', async () => {
    const { $, submit, request } = await mountSending(
      `<form action="{action}" method="post">
        <input type="hidden" name="_method" value="patch"><input type="hidden" name="_csrf" value="masked">
        <input type="checkbox" name="off"><div contenteditable data-name="note.text">Hi</div>
        <button name="commit" value="Save"></button></form>`,
      { attributes },
    );
    await submit($('button'));
    const { method, headers, text } = await request();
    expect([method, text]).to.eql(['POST', '_method=patch&_csrf=masked&commit=Save&note.text=Hi']);
    expect([headers.accept.split(',')[0], headers['x-csrf-token']]).to.eql([
      'text/html',
      undefined,
    ]);
  });

  it("follows the form's GET, and needs no native form", async () => {
    const list = '<select name="t" multiple><option selected>a<option selected>b</select>';
    const get = await mountSending(`<form action="{action}" method="get">${list}</form>`, {
      attributes,
    });
    await get.submit();
    expect(await get.request()).to.deep.include({ method: 'GET', query: { t: ['a', 'b'] } });
    const bare = await mountSending(list, { attributes });
    await bare.submit();
    expect(await bare.request()).to.include({ method: 'POST', text: 't=a&t=b' });
  });

  it('reports a value of `data` that it does not know', async () => {
    const { submit, codes } = await mountSending('<input name="a">', { attributes: 'data="from"' });
    await submit();
    expect(codes()).to.eql(['bad-option']);
  });
});

describe('a flat body', () => {
  it("has an emptied list's hidden companion, which JSON has no need of", async () => {
    const { form, submit, request } = await mountSending(
      '<input type="hidden" name="ids[]" value=""><select name="ids[]" multiple><option>1</select>',
    );
    await submit();
    expect((await request()).body).to.eql({ ids: [] });
    form.enctype = 'application/x-www-form-urlencoded';
    await submit();
    expect((await request()).entries).to.eql([['ids[]', '']]);
  });
});
