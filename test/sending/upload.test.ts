import { expect } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { edit } from '../support/input.js';
import { place, until } from '../support/page.js';
import { mountSending, redirectTo, SIGN_IN } from '../support/sending.js';

const FIELDS = '<input name="a" value="ä"><input name="f" type="file">';
const BAR = '<progress data-upload value="0"></progress>';
const BIG = 40_000_000;

async function setUp(markup, options, size = 3) {
  const page = await mountSending(FIELDS + markup, options);
  const transfer = new DataTransfer();
  transfer.items.add(new File([new Uint8Array(size)], 'a.bin'));
  const input = page.$('[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
  const positions = [];
  const bar = page.$('progress');
  if (bar)
    new MutationObserver(() => positions.push(bar.position)).observe(bar, { attributes: true });
  return { ...page, input, bar, positions };
}

describe('<progress data-upload>', () => {
  it('follows a slow upload, and is emptied by the next edit', async () => {
    const { $, bar, positions, submit, request } = await setUp(
      '<progress data-upload max="100"></progress>',
      { replies: [{ slow: true }] },
      BIG,
    );
    expect((await submit()).outcome).to.equal('accepted');
    expect(new Set(positions.filter((at) => at > 0 && at < 1)).size).to.be.above(1);
    expect([positions, bar.value]).to.eql([positions.toSorted((a, b) => a - b), 100]);
    expect((await request()).size).to.be.above(BIG);
    await edit($('input'), 'b');
    expect([bar.value, document.querySelector('iframe')]).to.eql([0, null]);
  });

  it('is stopped by abort(), which keeps the form and its files', async () => {
    const { form, $, input, bar, submit, server } = await setUp(
      `${BAR}<div data-error-summary></div>`,
      { replies: [{ slow: true, stall: true }, { slow: true }] },
      BIG,
    );
    form.abort();
    const first = submit();
    await until(() => bar.position > 0.3);
    expect(bar.position).to.be.below(1);
    form.abort();
    expect([(await first).outcome, form.dirty, input.files.length, bar.value]).to.eql([
      'aborted',
      true,
      1,
      0,
    ]);
    expect($('[data-error-summary]').textContent).to.contain('Sending was stopped');
    await until(async () => (await server.release(), (await server.log()).length));
    expect((await submit()).outcome).to.equal('accepted');
    expect((await server.log()).map(({ isCutOff }) => !!isCutOff)).to.eql([true, false]);
  });

  it('is not needed for abort()', async () => {
    const { form, submit, server } = await mountSending(FIELDS, { replies: [{ hold: true }] });
    const first = submit();
    await server.received();
    form.abort();
    expect((await first).outcome).to.equal('aborted');
    await server.release();
  });
});

describe('a request is the same with progress as without', () => {
  const TOKEN = '<input type="hidden" name="authenticity_token" value="secret">';
  const away = async (status) => {
    const other = await endpoint();
    return { other, replies: [{ status, headers: { location: other.foreignUrl } }] };
  };
  const latin = { 'content-type': 'text/html; charset=iso-8859-1' };
  const cases = {
    'a JSON reply': () => ({
      replies: [{ status: 201, json: { id: 1 }, headers: { 'x-a': 'b' } }],
    }),
    'no content': () => ({ replies: [{ status: 204 }] }),
    'a refusal': () => ({ replies: [{ status: 422, json: { errors: { a: ['No'] } } }] }),
    'a 500 in Latin-1': () => ({ replies: [{ status: 500, text: 'ä', headers: latin }] }),
    'a lost connection': () => ({ replies: [{ drop: true }] }),
    'a time-out': () => ({ replies: [{ hold: true }], attributes: 'timeout="1500"' }),
    'a redirect to sign in': async () => ({ replies: [await redirectTo(SIGN_IN)] }),
    'a redirect to itself, to sign in': () => ({
      replies: [{ status: 302, headers: { location: 'in' } }, SIGN_IN],
    }),
    'a sign-in form with no redirect': () => ({ replies: [SIGN_IN] }),
    'a 307 to another origin': () => away(307),
    'a 302 to another origin': () => away(302),
    'a redirected PATCH': () => ({
      replies: [{ status: 302, headers: { location: 'in' } }],
      attributes: 'method="patch"',
      isUnwatched: true,
    }),
    'no credentials': () => ({ attributes: 'credentials="omit"', isUnwatched: true }),
    'another origin': () => ({ isForeign: true, isUnwatched: true }),
    'another origin, with a header': () => ({ isForeign: true, headers: { 'x-key': 'k' } }),
    'the markup’s own request': () => ({ attributes: 'data="form"' }),
  };
  const HEADERS = ['accept', 'cookie', 'origin', 'referer', 'x-csrf-token', 'x-key'];

  before(() => (document.cookie = 'visit=1; path=/'));
  after(() => (document.cookie = 'visit=; path=/; max-age=0'));

  async function run(bar, make) {
    const { other, isForeign, isUnwatched, headers, ...options } = await make();
    const { form, server, submit, positions } = await setUp(TOKEN + bar, options);
    if (isForeign) form.action = server.foreignUrl;
    form.headers = headers;
    const { outcome, data, errors, response } = await submit();
    await server.release();
    if (bar) expect(positions.includes(-1), 'an indeterminate bar').to.equal(!!isUnwatched);
    const requests = (await server.log()).map(({ method, entries, files, headers }) => ({
      ...{ method, entries, files },
      headers: HEADERS.map((name) => headers[name]),
    }));
    const { status, ok, redirected, type, bodyUsed } = response ?? {};
    const reply = [status, ok, redirected, type, bodyUsed, response?.headers.get('x-a')];
    form.remove();
    expect((await other?.log()) ?? [], 'what reached the other origin').to.eql([]);
    return { outcome, data, errors, reply, requests };
  }

  for (const [name, make] of Object.entries(cases)) {
    it(name, async () => {
      place('<meta name="csrf-token" content="secret">');
      expect(await run(BAR, make)).to.eql(await run('', make));
    });
  }
});
