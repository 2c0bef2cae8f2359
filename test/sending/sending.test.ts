import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit } from '../support/input.js';
import { listen, mountForm, place, settled, until } from '../support/page.js';

const FIELDS = `<input name="user[name]" value="Zoë & 名"><i data-error-for="user.name"></i>
  <input name="lines[0][qty]" type="number" value="2"><i data-error-for="lines.0.qty"></i><p data-error-for=""></p>`;
const VALUE = { user: { name: 'Zoë & 名' }, lines: [{ qty: 2 }] };
const FLAT = { ...VALUE, lines: [{ qty: '2' }] };

async function setUp({ attributes = '', extra = '', replies = [], foreign = false } = {}) {
  const server = await endpoint(...replies);
  const page = await mountForm(
    FIELDS + extra,
    `action="${foreign ? server.foreignUrl : server.url}" ${attributes}`,
  );
  const outcomes = [];
  for (const name of ['submitted', 'submit-error'])
    page.form.addEventListener(name, (event) => outcomes.push(event));
  async function submit(button?) {
    const { length } = outcomes;
    page.form.requestSubmit(button);
    await until(() => outcomes.length > length);
    return { event: outcomes.at(-1), request: (await server.log()).at(-1) };
  }
  return {
    ...page,
    server,
    outcomes,
    submit,
    texts: () => page.$$('[data-error-for]').map((el) => el.textContent),
  };
}

function choose(input, ...files) {
  const transfer = new DataTransfer();
  for (const file of files) transfer.items.add(file);
  input.files = transfer.files;
  input.dispatchEvent(new Event('change', { bubbles: true }));
}

describe('sending', () => {
  const encodings = [
    ['', 'json', VALUE],
    ['application/x-www-form-urlencoded', 'urlencoded', FLAT],
    ['multipart/form-data', 'multipart', FLAT],
  ];
  for (const [enctype, name, body] of encodings) {
    it(`posts ${name}`, async () => {
      const { event, request } = await (
        await setUp({ attributes: `enctype="${enctype}"` })
      ).submit();
      expect([request.method, request.body]).to.eql(['POST', body]);
      expect(request.headers['content-type']).to.include(name);
      expect([event.type, event.detail.data, await event.detail.response.json()]).to.eql([
        'submitted',
        { ok: true },
        { ok: true },
      ]);
    });
  }

  it('puts a GET in the query', async () => {
    const { request } = await (await setUp({ attributes: 'method="get"' })).submit();
    expect([request.method, request.query]).to.eql(['GET', FLAT]);
  });

  it('sends chosen files as multipart, under their own names', async () => {
    const { form, $$, submit } = await setUp({
      extra:
        '<input type="file" name="docs[]" multiple><smart-form name="n"><input type="file" name="f"></smart-form>',
    });
    const bytes = Array.from({ length: 256 }, (_, i) => i);
    const file = new File([new Uint8Array(bytes)], 'résumé.bin');
    choose($$('[type=file]')[0], file, file);
    choose($$('[type=file]')[1], file);
    expect(form.dirty).to.equal(true);
    const { request } = await submit();
    expect(request.files).to.eql(
      ['docs[]', 'docs[]', 'n[f]'].map((name) => ({ name, filename: 'résumé.bin', bytes })),
    );
    expect([request.body, form.dirty]).to.eql([FLAT, false]);
    form.method = 'GET';
    expect((await submit()).event.detail.error.message).to.include('"docs[]"');
  });

  it("follows the pressed button's name, formaction and formmethod", async () => {
    const other = await endpoint();
    const { $, server } = await setUp({
      extra: `<button name="user[intent]" value="draft" formaction="${other.url}" formmethod="put">Go</button>`,
    });
    await click($('button'));
    const [request] = await other.received();
    expect([request.method, request.body.user, await server.log()]).to.eql([
      'PUT',
      { ...VALUE.user, intent: 'draft' },
      [],
    ]);
  });

  it('sends a wrapped form by fetch when it has an action of its own', async () => {
    const server = await endpoint();
    const { $ } = await mountForm(
      '<form action="/no-script" method="post"><input name="a" value="1"><button>Go</button></form>',
      `action="${server.url}"`,
    );
    await click($('button'));
    expect((await server.received())[0].body).to.eql({ a: '1' });
  });

  const buttons = {
    'lines[0][drop]': { lines: [{ qty: 2, drop: 'x' }] },
    'lines[]': { lines: [{ qty: 2 }, 'x'] },
    'lines.all': { lines: { 0: { qty: 2 }, all: 'x' } },
    user: { user: { ...VALUE.user, '': 'x' } },
  };
  for (const [name, part] of Object.entries(buttons)) {
    it(`adds a button named ${name}, and loses nothing beside it`, async () => {
      const { $, submit } = await setUp({ extra: `<button name="${name}" value="x"></button>` });
      expect((await submit($('button'))).request.body).to.eql({ ...VALUE, ...part });
    });
  }

  for (const inside of [
    '<form method="dialog"><button></button></form>',
    '<form><button formmethod="dialog"></button></form>',
  ]) {
    it(`closes a dialog and sends nothing for ${inside}`, async () => {
      const { $, server } = await setUp({ extra: `<dialog open>${inside}</dialog>` });
      $('button').click();
      await settled();
      expect([$('dialog').open, await server.log()]).to.eql([false, []]);
    });
  }

  it('sends nothing when submit is canceled', async () => {
    const { form, submit, server } = await setUp();
    form.addEventListener('submit', (event) => event.preventDefault(), { once: true });
    form.requestSubmit();
    await submit();
    expect(await server.log()).to.have.length(1);
  });

  it('sends one request at a time, and marks as pristine only what was sent', async () => {
    const { form, $, server, outcomes } = await setUp({
      replies: [{ hold: true }],
      extra: '<button data-enable-when="dirty valid idle">Go</button>',
    });
    const button = $('button');
    const states = [button.disabled];
    await edit($('input'), 'sent');
    states.push(button.disabled);
    await click(button);
    form.requestSubmit();
    await server.received();
    await edit($('[type=number]'), '3');
    expect([...states, button.disabled, form.matches(':state(submitting)')]).to.eql([
      true,
      false,
      true,
      true,
    ]);
    await server.release();
    await until(() => outcomes.length);
    expect([form.changes, button.disabled, (await server.log()).length]).to.eql([
      { lines: [{ qty: 3 }] },
      false,
      1,
    ]);
    await edit($('[type=number]'), '0.5');
    expect(button.disabled).to.equal(true);
  });

  it("leaves the next record alone when the last one's reply comes", async () => {
    const { form, server, outcomes } = await setUp({ replies: [{ hold: true }] });
    form.requestSubmit();
    await server.received();
    form.value = { user: { name: 'next' } };
    await server.release();
    await until(() => outcomes.length);
    expect(form.dirty).to.equal(false);
  });

  for (const [reply, data] of [
    [{ status: 204 }, null],
    [{ text: '' }, null],
    [{ text: '<p>Thanks' }, '<p>Thanks'],
  ]) {
    it(`takes the reply ${JSON.stringify(reply)}`, async () => {
      const { event } = await (await setUp({ replies: [reply] })).submit();
      expect([event.type, event.detail.data]).to.eql(['submitted', data]);
    });
  }
});

describe('failure', () => {
  const failures = {
    'a broken connection': { drop: true },
    'a time-out': { hold: true },
    'a 500': { status: 500, text: 'Oops' },
    'a 422 that is no JSON': { status: 422, text: '<html>' },
  };
  for (const [what, reply] of Object.entries(failures)) {
    it(`${what} keeps what was typed, and the form can be sent again`, async () => {
      const { form, $, submit, server } = await setUp({
        replies: [reply],
        attributes: 'timeout="500"',
      });
      await edit($('input'), 'typed');
      const { event } = await submit();
      expect([
        event.type,
        event.detail.error instanceof Error,
        form.value.user.name,
        form.dirty,
      ]).to.eql(['submit-error', true, 'typed', true]);
      await server.release();
      expect((await submit()).event.type).to.equal('submitted');
    });
  }

  const [name, qty] = ['<b>taken</b>', 'too few'];
  const dialects = {
    Rails: { name: [name], 'lines[0].qty': [qty], base: ['general'] },
    'Rails, wrapped': {
      errors: { name: [name], 'lines_attributes[0].qty': [qty], base: ['general'] },
    },
    Laravel: {
      message: 'Invalid.',
      errors: { 'user.name': [name], 'lines.0.qty': [qty], '': ['general'] },
    },
    'ASP.NET': {
      title: 'Invalid',
      status: 400,
      errors: { 'User.Name': [name], '$.lines[0].qty': [qty], '': ['general'] },
    },
    'RFC 9457': {
      title: 'Invalid',
      errors: [
        { detail: name, pointer: '#/user/name' },
        { detail: qty, pointer: '/lines/0/qty' },
        { detail: 'general' },
      ],
    },
    'RFC 7807': {
      'invalid-params': [
        { name: 'user.name', reason: name },
        { name: 'lines[0].qty', reason: qty },
        { reason: 'general' },
      ],
    },
  };
  for (const [dialect, json] of Object.entries(dialects)) {
    it(`puts the errors of ${dialect} on the fields, as text`, async () => {
      const { $, submit, texts } = await setUp({ replies: [{ status: json.status ?? 422, json }] });
      await submit();
      expect([texts(), document.activeElement === $('input')]).to.eql([
        [name, qty, 'general'],
        true,
      ]);
      expect([(await submit()).event.type, texts().join('')]).to.eql(['submitted', '']);
    });
  }

  it('puts an error on the row that was sent, wherever that is by now', async () => {
    const server = await endpoint({ hold: true, status: 422, json: { errors: { 'l.0': ['No'] } } });
    const { form, $, $$ } = await mountForm(
      '<smart-repeat name="l" min="2"><template><input name="[]"></template></smart-repeat>',
      `action="${server.url}"`,
    );
    const errors = listen(form, 'submit-error');
    form.requestSubmit();
    await server.received();
    $('smart-repeat').move(0, 1);
    await server.release();
    await until(() => errors.length);
    expect($$('input').map((input) => input.validationMessage)).to.eql(['', 'No']);
  });

  it('shows the detail of a problem that names no field', async () => {
    const { submit, texts } = await setUp({
      replies: [{ status: 400, json: { title: 'Bad', detail: 'Out of credit' } }],
    });
    expect([(await submit()).event.detail.errors, texts()[2]]).to.eql([
      { '': 'Out of credit' },
      'Out of credit',
    ]);
  });
});

describe('CSRF and auth', () => {
  afterEach(() =>
    ['csrftoken', 'XSRF-TOKEN'].forEach(
      (name) => (document.cookie = `${name}=; max-age=0; path=/`),
    ),
  );
  const cookie = (text) => () => (document.cookie = `${text}; path=/`);
  const conventions = {
    'Rails, Laravel and Yii': [
      () => place('<meta name="csrf-token" content="s3cret=">'),
      'x-csrf-token',
    ],
    Spring: [
      () =>
        place('<meta name="_csrf" content="s3cret="><meta name="_csrf_header" content="X-Own">'),
      'x-own',
    ],
    "Django's field": [
      (form) =>
        form.insertAdjacentHTML(
          'beforeend',
          '<input type="hidden" name="csrfmiddlewaretoken" value="s3cret=">',
        ),
      'x-csrftoken',
    ],
    "Django's cookie": [cookie('csrftoken=s3cret='), 'x-csrftoken'],
    'the XSRF-TOKEN cookie': [cookie('XSRF-TOKEN=s3cret%3D'), 'x-xsrf-token'],
  };
  for (const [convention, [plant, header]] of Object.entries(conventions)) {
    it(`finds the token of ${convention} at send time`, async () => {
      const { form, submit } = await setUp();
      plant(form);
      expect((await submit()).request.headers[header]).to.equal('s3cret=');
    });

    it(`keeps the token of ${convention} from another origin, also through a redirect`, async () => {
      const { form, submit } = await setUp({ foreign: true });
      plant(form);
      const { event, request } = await submit();
      expect([event.type, JSON.stringify(request).includes('s3cret')]).to.eql(['submitted', false]);

      const target = await endpoint();
      form.action = (await endpoint({ status: 307, headers: { location: target.foreignUrl } })).url;
      expect([(await submit()).event.type, await target.log()]).to.eql(['submit-error', []]);
    });
  }

  it('takes headers from an object or an async function', async () => {
    const { form, submit } = await setUp();
    for (const headers of [
      { Authorization: 'Bearer a' },
      async () => ({ Authorization: 'Bearer a' }),
    ]) {
      form.headers = headers;
      expect((await submit()).request.headers.authorization).to.equal('Bearer a');
    }
    const errors = listen(form, 'submit-error');
    form.headers = () => Promise.reject(new Error('signed out'));
    form.requestSubmit();
    await settled();
    expect(errors[0].detail.error.message).to.equal('signed out');
  });
});
