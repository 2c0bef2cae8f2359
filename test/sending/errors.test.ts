import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { fieldErrors } from '../../src/sending/field-errors.js';
import { endpoint } from '../support/endpoint.js';
import { listen, mountForm, until } from '../support/page.js';
import { z } from '../support/schemas.bundle.js';

const fields = ({ email = 'email', title = 'title', lines = 'lines' } = {}) => `
  <input name="${email}"><i title="email" data-error-for="${email}"></i>
  <input name="${title}"><i title="title" data-error-for="${title}"></i>
  <smart-repeat name="${lines}" min="2">
    <template><p><input name="sku"><i data-error-for="sku"></i></p></template>
  </smart-repeat>
  <i title="lines" data-error-for="${lines}"></i><p title="form" data-error-for=""></p>`;

/** Submits a form that gets this reply, and gives the messages that show, by their place. */
async function shownAfter(reply, names?) {
  const server = await endpoint({ status: 422, ...reply });
  const { form, $$ } = await mountForm(fields(names), `action="${server.url}"`);
  const events = listen(form, 'submit-error');
  form.requestSubmit();
  await until(() => events.length);
  let row = 0;
  const shown = $$('[data-error-for]').map((el) => [el.title || `sku${row++}`, el.textContent]);
  return Object.fromEntries(shown.filter(([, text]) => text));
}

const ALL = { email: 'Taken', sku1: 'Blank', form: 'Closed' };
const flattened = z.flattenError(
  z.object({ email: z.email('Taken') }).safeParse({ email: '' }).error,
);

const shapes = {
  'FastAPI with Pydantic 1': [
    {
      detail: [
        { loc: ['body', 'email'], msg: 'Taken', type: 'value_error' },
        { loc: ['body', 'lines', 1, 'sku'], msg: 'Blank', type: 'value_error.missing' },
        { loc: ['body', '__root__'], msg: 'Closed', type: 'value_error' },
      ],
    },
    ALL,
  ],
  'FastAPI with Pydantic 2': [
    {
      detail: [
        { type: 'value_error', loc: ['query', 'email'], msg: 'Taken', input: 'a' },
        { type: 'missing', loc: ['body', 'lines', 1, 'sku', 'str'], msg: 'Blank', input: {} },
        { type: 'value_error', loc: ['body'], msg: 'Closed', input: { email: 'a' } },
      ],
    },
    ALL,
  ],
  "FastAPI, for JSON that doesn't parse": [
    { detail: [{ type: 'json_invalid', loc: ['body', 51], msg: 'JSON decode error' }] },
    { form: 'JSON decode error' },
  ],
  'express-validator 6': [
    {
      errors: [
        { location: 'body', param: 'email', value: 'a', msg: 'Taken' },
        { location: 'body', param: 'lines[1].sku', value: '', msg: 'Blank' },
        { param: '_error', msg: 'Closed', nestedErrors: [{ param: 'title', msg: 'No' }] },
      ],
    },
    ALL,
  ],
  'express-validator 7': [
    {
      errors: [
        { type: 'field', location: 'body', path: 'email', value: 'a', msg: 'Taken' },
        { type: 'field', location: 'body', path: 'lines[1].sku', msg: 'Blank' },
        { type: 'unknown_fields', msg: 'Closed', fields: [{ path: 'x', location: 'body' }] },
      ],
    },
    ALL,
  ],
  'express-validator, mapped': [
    { errors: { email: { type: 'field', location: 'body', path: 'email', msg: 'Taken' } } },
    { email: 'Taken' },
  ],
  'Zod, flattened': [
    { ...flattened, formErrors: ['Closed'] },
    { email: 'Taken', form: 'Closed' },
  ],
  'Zod, flattened under errors': [{ errors: flattened }, { email: 'Taken' }],
  'Zod, flattened under error': [{ success: false, error: flattened }, { email: 'Taken' }],
  'Zod, as a list of issues': [
    [{ code: 'too_small', path: ['lines', 1, 'sku'], message: 'Blank' }],
    { sku1: 'Blank' },
  ],
  NestJS: [
    {
      statusCode: 400,
      error: 'Bad Request',
      message: [
        'email must be an email',
        'lines.1.sku should not be empty',
        'each value in lines must be an object',
        'You must order by noon',
      ],
    },
    {
      email: 'email must be an email',
      sku1: 'lines.1.sku should not be empty',
      lines: 'each value in lines must be an object',
      form: 'You must order by noon',
    },
  ],
  'NestJS, with one message': [
    { statusCode: 400, message: 'Closed', error: 'Bad Request' },
    { form: 'Closed' },
  ],
  'JSON:API': [
    {
      errors: [
        { status: '422', source: { pointer: '/data/attributes/email' }, title: 'Taken' },
        { source: { pointer: '/data/attributes/lines/1/sku' }, title: 'Bad', detail: 'Blank' },
        { source: { pointer: '/data/relationships/lines' }, title: 'Few' },
        { source: { pointer: '/data' }, title: 'Closed' },
      ],
    },
    { ...ALL, lines: 'Few' },
  ],
  'JSON:API, with only a title': [
    { errors: [{ status: '422', title: 'Closed' }] },
    { form: 'Closed' },
  ],
  'a text for each name': [
    { email: 'Taken', title: 'Short', 'lines[1].sku': ['Blank'] },
    { email: 'Taken', title: 'Short', sku1: 'Blank' },
  ],
  'a title alone': [{ title: 'Closed' }, { form: 'Closed' }],
  'an error object': [{ error: { field: 'email', message: 'Taken' } }, { email: 'Taken' }],
  "Django's errors": [
    { email: ['Taken'], title: ['Short'], __all__: ['Closed'] },
    { email: 'Taken', title: 'Short', form: 'Closed' },
  ],
  "Django's get_json_data": [
    { email: [{ message: 'Taken', code: 'unique' }], __all__: [{ message: 'Closed', code: '' }] },
    { email: 'Taken', form: 'Closed' },
  ],
  'REST framework': [
    { email: ['Taken'], lines: [{}, { sku: ['Blank'] }], non_field_errors: ['Closed'] },
    ALL,
  ],
  'REST framework, with rows by index': [{ lines: { 1: { sku: ['Blank'] } } }, { sku1: 'Blank' }],
  'REST framework, about a list': [{ lines: { non_field_errors: ['Few'] } }, { lines: 'Few' }],
  'Spring Boot': [
    {
      timestamp: '2025-01-01T00:00:00.000+00:00',
      status: 400,
      error: 'Bad Request',
      message: "Validation failed for object='order'. Error count: 3",
      path: '/orders',
      errors: [
        { objectName: 'order', field: 'email', defaultMessage: 'Taken', rejectedValue: 'a' },
        {
          objectName: 'order',
          field: 'lines[1].sku',
          defaultMessage: 'Blank',
          codes: ['NotBlank'],
          arguments: [{ codes: ['order.lines[1].sku'], defaultMessage: 'lines[1].sku' }],
        },
        { objectName: 'order', defaultMessage: 'Closed', code: 'Open' },
      ],
    },
    ALL,
  ],
  'Spring Boot, which hides the fields by default': [
    { timestamp: '2025-01-01T00:00:00.000+00:00', status: 400, error: 'Bad Request', path: '/' },
    { form: 'Bad Request' },
  ],
  'ASP.NET': [
    {
      type: 'https://tools.ietf.org/html/rfc9110#section-15.5.1',
      title: 'One or more validation errors occurred.',
      status: 400,
      traceId: '00-1-2-00',
      errors: { Email: ['Taken'], 'Lines[1].Sku': ['Blank'], $: ['Closed'] },
    },
    ALL,
  ],
};

describe('server errors', () => {
  for (const [shape, [json, shown]] of Object.entries(shapes)) {
    it(`places those of ${shape}`, async () => {
      expect(await shownAfter({ json })).to.eql(shown);
    });
  }

  const rails = { email: 'order[email]', title: 'order[title]', lines: 'order[lines_attributes]' };

  it("places those of Rails's nested attributes on their row", async () => {
    const json = { email: ['Taken'], 'lines[1].sku': ['Blank'], base: ['Closed'] };
    expect(await shownAfter({ json }, rails)).to.eql(ALL);
  });

  it('places them on the list when Rails names no row', async () => {
    const json = { 'lines.sku': ['Blank'] };
    expect(await shownAfter({ json }, rails)).to.eql({ lines: 'Blank' });
  });

  it('takes a field named message or detail for a field', async () => {
    const json = { message: ['must be short'], detail: ['Blank'] };
    expect(await shownAfter({ json }, { email: 'message', title: 'detail' })).to.eql({
      email: 'must be short',
      title: 'Blank',
    });
  });

  it('survives members of the wrong type', () => {
    const values = [null, 1, true, 'x', [], [null], [[1]], { toString: 1 }, [{ toString: 1 }]];
    for (const odd of values) {
      const item = { loc: odd, path: odd, source: odd, fieldErrors: odd };
      for (const text of ['msg', 'title', 'message']) {
        for (const key of ['errors', 'detail', 'message', 'error']) {
          for (const member of [odd, item, [{ ...item, [text]: 'x' }]])
            expect(fieldErrors({ statusCode: 400, [key]: member })).to.be.an('array');
        }
      }
    }
  });
});

describe('a reply that is no list of errors', () => {
  const replies = {
    'deep lists': () => `${'['.repeat(1e5)}"x"${']'.repeat(1e5)}`,
    'deep objects': () => `${'{"email":'.repeat(1e5)}"x"${'}'.repeat(1e5)}`,
    'too many messages': () => JSON.stringify({ email: Array(1e5).fill('x') }),
    'too long a message': () => JSON.stringify({ email: '"'.repeat(2e6) }),
    'too deep a name': () => JSON.stringify({ ['email.'.repeat(5e4) + 'x']: ['x'] }),
    'a long name on many messages': () =>
      JSON.stringify({ ['e'.repeat(1e5)]: Array(1e4).fill('x') }),
  };
  for (const [what, text] of Object.entries(replies)) {
    it(`ends in submit-error with no messages, for ${what}`, async () => {
      expect(await shownAfter({ text: text() })).to.eql({});
    });
  }

  it('still reads an error for each of 5,000 rows', () => {
    const lines = Array(5000).fill({ sku: ['This field may not be blank.'] });
    expect(fieldErrors({ lines })).to.have.length(5000);
  });
});
