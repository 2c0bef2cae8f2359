import { expect } from '@open-wc/testing';
import { edit } from '../support/input.js';
import { place } from '../support/page.js';
import { mountSending, redirectTo, SIGN_IN } from '../support/sending.js';

const FIELDS = '<input name="title" value="old"><input name="note"><p data-error-for=""></p>';

async function answered(replies, attributes = '') {
  const page = await mountSending(FIELDS, { attributes, replies });
  await edit(page.$('[name=title]'), 'new');
  return page;
}

describe('what a reply means', () => {
  const cases: [string, () => unknown, string][] = [
    ['a 200', () => ({}), 'accepted'],
    ['a 204', () => ({ status: 204 }), 'accepted'],
    ['a page with no form', () => ({ text: '<h1>Thanks</h1>' }), 'accepted'],
    ['the form again with no errors', () => ({ text: `<form>${FIELDS}</form>` }), 'accepted'],
    ['a redirect to the record', () => redirectTo({ text: '<h1>new</h1>' }, '/7'), 'accepted'],
    ['a redirect to the authors', () => redirectTo({ text: 'x' }, '/authors'), 'accepted'],
    [
      'a redirect to a page for choosing a password',
      () => redirectTo({ text: '<form><input type="password"><input type="password"></form>' }),
      'accepted',
    ],
    ['a redirect to a password field', () => redirectTo(SIGN_IN), 'signed-out'],
    ...['/login', '/users/sign_in', '/accounts/login/?next=/a', '/Account/Login', '/login.php'].map(
      (path): [string, () => unknown, string] => [
        `a redirect to ${path}`,
        () => redirectTo({ text: '<div id="app"></div>' }, path),
        'signed-out',
      ],
    ),
    ['a 401', () => ({ status: 401 }), 'signed-out'],
    ['a 419', () => ({ status: 419, text: 'Page expired' }), 'signed-out'],
    ['a 400', () => ({ status: 400 }), 'rejected'],
    ['a 422', () => ({ status: 422, text: 'No' }), 'rejected'],
    ['a 403', () => ({ status: 403 }), 'server'],
    ['a 500', () => ({ status: 500 }), 'server'],
    ['a broken connection', () => ({ drop: true }), 'network'],
  ];
  for (const mode of ['', 'data="form"']) {
    for (const [what, reply, outcome] of cases) {
      it(`${what} is ${outcome} ${mode}`, async () => {
        const { form, submit } = await answered([await reply()], mode);
        expect([(await submit()).outcome, form.dirty]).to.eql([outcome, outcome !== 'accepted']);
      });
    }
  }

  it('takes a sign-in form with no redirect for one, if it asked for a page', async () => {
    const outcomes = [];
    for (const mode of ['data="form"', ''])
      outcomes.push((await (await answered([SIGN_IN], mode)).submit()).outcome);
    expect(outcomes).to.eql(['signed-out', 'accepted']);
  });

  it('names a time-out', async () => {
    const { submit, server } = await answered([{ hold: true }], 'timeout="50"');
    expect((await submit()).outcome).to.equal('timeout');
    await server.release();
  });

  it("takes a password field in the site's header for no sign-in page", async () => {
    place(SIGN_IN.text);
    const { submit } = await answered([await redirectTo({ text: `${SIGN_IN.text}<p>Thanks` })]);
    expect((await submit()).outcome).to.equal('accepted');
  });

  it('lets `accepts` have the last word, either way', async () => {
    const json = { ok: false, errors: { title: ['is taken'] } };
    const { form, submit } = await answered([{ json }, { status: 409 }, {}]);
    form.accepts = ({ response, data }) => response.status === 409 || data.ok;
    const refused = await submit();
    expect([refused.outcome, refused.errors, form.dirty]).to.eql([
      'rejected',
      { title: 'is taken' },
      true,
    ]);
    expect([(await submit()).outcome, form.dirty]).to.eql(['accepted', false]);
    form.accepts = () => {
      throw new Error('broken');
    };
    expect((await submit()).error.message).to.equal('broken');
  });
});

describe('a redirected PUT or PATCH', () => {
  const again = { status: 302, headers: { location: 'in' } };
  const cases = {
    'is accepted when the record shows the edit': [{ json: { title: 'new' } }, 'accepted'],
    'is accepted when the address serves the page': [{ text: '<h1>new</h1>' }, 'accepted'],
    'fails when the record is as it was': [{ json: { title: 'old' } }, 'server'],
    'fails when nothing can be learned': [{ status: 405 }, 'server'],
    'is signed-out when the address asks for a login': [{ status: 401 }, 'signed-out'],
  };
  for (const method of ['patch', 'put']) {
    for (const [behaviour, [next, outcome]] of Object.entries(cases)) {
      it(`${method} writes once, and ${behaviour}`, async () => {
        const { server, submit } = await answered([again, next], `method="${method}"`);
        expect((await submit()).outcome).to.equal(outcome);
        const methods = (await server.log()).map((request) => request.method);
        expect(methods).to.eql([method.toUpperCase(), 'GET']);
      });
    }
  }
});
