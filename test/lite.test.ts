import { expect } from '@open-wc/testing';
import { SmartForm } from '../src/lite.js';
import { endpoint } from './support/endpoint.js';
import { click, press, type } from './support/input.js';
import { listen, mount, mountForm, settled, until } from './support/page.js';

// In order: the last test imports the other features.
describe('smart-form/lite', () => {
  it('loads, serializes, resets and submits', async () => {
    const { form, $, events, problems } = await mountForm(
      '<input name="a[b]"><input name="n" type="number">',
    );
    const submits = listen(form, 'submit');
    form.value = { a: { b: 'x' }, n: 2 };
    $('input').focus();
    await press('End');
    await type('y');
    await press('Enter');
    expect([events[0].detail, form.dirty, submits.length]).to.eql([
      { a: { b: 'xy' }, n: 2 },
      true,
      1,
    ]);
    form.reset();
    expect([form.value, problems, getComputedStyle(form).display]).to.eql([
      { a: { b: '' }, n: null },
      [],
      'block',
    ]);
  });

  it('is a control of a native form', async () => {
    const { $ } = await mount(
      '<form><smart-form name="o"><input name="a" value="1"></smart-form></form>',
    );
    expect([...new FormData($('form'))]).to.eql([['o', '{"a":"1"}']]);
  });

  for (const field of ['<input name="a" required>', '<input name="a:number" value="many">']) {
    it(`stops a submit at ${field}`, async () => {
      const { form, $ } = await mountForm(`${field}<button>Go</button>`);
      const [submits, invalid] = [listen(form, 'submit'), []];
      form.addEventListener('invalid', (event) => invalid.push(event), true);
      await click($('button'));
      expect([submits.length, invalid.length, form.matches(':state(invalid)')]).to.eql([
        0,
        1,
        true,
      ]);
      expect(document.activeElement).to.equal($('input'));
    });
  }

  const uses = {
    action: (form) => form.setAttribute('action', '/orders'),
    schema: (form) => (form.schema = {}),
    validators: (form) => (form.validators = {}),
    messages: (form) => (form.messages = {}),
    validateOn: (form) => form.setAttribute('validate-on', 'blur'),
    confirmLeave: (form) => form.setAttribute('confirm-leave', ''),
    errors: (form) => form.errors,
    'field()': (form) => form.field('a'),
    'abort()': (form) => form.abort(),
    'a scope': (form) => form.checkValidity('a'),
    'data-error-summary': (form) => (form.lastChild.dataset.errorSummary = ''),
    'setErrors()': (form) => form.setErrors({ a: 'No' }),
    'data-enable-when': (form) => (form.lastChild.dataset.enableWhen = 'dirty'),
    'data-error-for': (form) => form.insertAdjacentHTML('beforeend', '<p data-error-for="a"></p>'),
    formaction: (form) => ((form.lastChild.formAction = '/orders'), form.lastChild.click()),
  };
  for (const [name, use] of Object.entries(uses)) {
    it(`names the import that ${name} needs`, async () => {
      const { form, problems } = await mountForm('<input name="a"><button>Go</button>');
      use(form);
      await until(() => problems.length);
      expect(problems[0].code).to.equal('missing-feature');
      expect(problems[0].message).to.contain(name).and.contain("Import 'smart-form/form'");
    });
  }

  it('is completed by smart-form/form, on the page and off it', async () => {
    const server = await endpoint();
    const { form, $, problems } = await mountForm(
      '<input name="a"><p data-error-for="a"></p><button data-enable-when="dirty">Go</button>',
      `action="${server.url}" method="put"`,
    );
    const detached = document.createElement('smart-form');
    detached.action = '/later';
    form.headers = { 'x-early': 'yes' };
    const validate = ({ a }) => ({ issues: a === 'x' ? [{ path: ['a'], message: 'More.' }] : [] });
    form.schema = { '~standard': { validate } };
    await until(() => problems.length);

    const complete = await import('../src/form.js');
    expect([
      complete.SmartForm === SmartForm,
      $('button').disabled,
      detached.action,
      detached.method,
    ]).to.eql([true, true, '/later', 'POST']);
    $('input').focus();
    await type('x');
    await press('Enter');
    expect($('p').textContent).to.equal('More.');
    await type('y');
    await press('Enter');
    const [{ method, headers, body }] = await server.received();
    await settled();
    expect([method, headers['x-early'], body, problems.length]).to.eql([
      'PUT',
      'yes',
      { a: 'xy' },
      1,
    ]);
  });
});
