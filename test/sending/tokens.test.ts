import { expect } from '@open-wc/testing';
import { place } from '../support/page.js';
import { mountSending } from '../support/sending.js';

const HEADERS = {
  __RequestVerificationToken: 'requestverificationtoken',
  _token: 'x-csrf-token',
  authenticity_token: 'x-csrf-token',
  csrfmiddlewaretoken: 'x-csrftoken',
  _csrf: 'x-csrf-token',
};

describe('a token in a hidden field', () => {
  for (const [name, header] of Object.entries(HEADERS)) {
    const fields = `<input type="hidden" name="${name}" value="s3cret"><input name="q" value="1">`;

    it(`${name} goes as a header beside JSON`, async () => {
      const { submit, request } = await mountSending(fields);
      await submit();
      expect((await request()).headers[header]).to.equal('s3cret');
    });

    for (const attributes of ['', 'data="form"', 'data="form" enctype="multipart/form-data"']) {
      it(`${name} stays out of a GET and away from other origins ${attributes}`, async () => {
        // Rails gives each form a token that isn't the page's.
        place('<meta name="csrf-token" content="other">');
        const { form, server, submit } = await mountSending(fields, { attributes });
        await Object.assign(form, { method: 'GET' }).updateComplete;
        await submit();
        await Object.assign(form, { method: 'POST', action: server.foreignUrl }).updateComplete;
        await submit();
        const log = await server.log();
        expect([log[0].query, log[1].body]).to.eql([{ q: '1' }, { q: '1' }]);
        expect(JSON.stringify(log)).not.to.include('s3cret');
      });
    }
  }
});

describe('credentials', () => {
  afterEach(() => (document.cookie = 'visitor=; max-age=0; path=/'));

  it('is passed on to fetch', async () => {
    document.cookie = 'visitor=7; path=/';
    const { form, submit, request } = await mountSending('<input name="a">');
    await submit();
    expect((await request()).headers.cookie).to.include('visitor=7');
    form.setAttribute('credentials', 'omit');
    await submit();
    expect((await request()).headers.cookie).to.equal(undefined);
  });
});
