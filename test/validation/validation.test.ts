import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, edit, type } from '../support/input.js';
import { expectAccessible, listen, mountForm, settled, sleep } from '../support/page.js';
import { valibot as v, z } from '../support/schemas.bundle.js';

const field = (name, attributes = '') =>
  `<input name="${name}" aria-label="${name}" ${attributes}><i data-error-for="${name}"></i>`;
const FIELDS = `${field('email', 'aria-describedby="hint"')}<b id="hint">Hint</b>
  <smart-repeat name="lines"><template><p>${field('sku')}</p></template></smart-repeat>
  <smart-form name="to">${field('city')}</smart-form><button>Go</button>`;
const RECORD = { email: 'x', lines: [{ sku: 'ok' }, { sku: '' }], to: { city: '' } };

async function setUp(fields = FIELDS, attributes = '') {
  const page = await mountForm(fields, attributes);
  if (fields === FIELDS) page.form.value = RECORD;
  const texts = () => page.$$('[data-error-for]').map((outlet) => outlet.textContent);
  const summary = async () => (await settled(), page.form.shadowRoot.textContent.trim());
  return { ...page, texts, summary, submits: listen(page.form, 'submit') };
}

describe('validation', () => {
  it('gives one verdict from every source, and focuses the first invalid field', async () => {
    const { form, $, $$, texts, submits } = await setUp(
      `${field('n:number', 'value="many"').replace('for="n:number"', 'for="n"')}${field('a', 'required')}
       <smart-number name="m" min="5" value="1"></smart-number><i data-error-for="m"></i>
       <p contenteditable data-name="r" data-required></p><i data-error-for="r"></i>`,
    );
    expect([form.checkValidity(), form.matches(':state(invalid)'), texts().join('')]).to.eql([
      false,
      true,
      '',
    ]);
    form.requestSubmit();
    const missing = $('[name=a]').validationMessage;
    expect(texts()).to.eql(['"many" is not a number.', missing, 'Enter 5 or more.', missing]);
    expect([submits.length, document.activeElement === $('input')]).to.eql([0, true]);
    form.value = { n: 1, a: 'x', m: 5, r: 'x' };
    form.requestSubmit();
    expect([submits.length, texts().join(''), $$('[aria-invalid]').length]).to.eql([1, '', 0]);
  });

  it('stops a submit at required radios, until one is chosen', async () => {
    const { form, $$, submits } = await setUp(
      '<input type="radio" name="r" required><input type="radio" name="r" value="b">',
    );
    form.requestSubmit();
    expect([submits.length, $$('input')[1].validity.valueMissing]).to.eql([0, true]);
    await click($$('input')[1]);
    form.requestSubmit();
    expect(submits).to.have.length(1);
  });

  const filled = (text) => text.length > 1;
  const [zText, vText] = [
    z.string().refine(filled, 'Short'),
    v.pipe(v.string(), v.check(filled, 'Short')),
  ];
  const [zSlow, vSlow] = [
    z.string().refine(async (text) => filled(text), 'Short'),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => filled(text), 'Short'),
    ),
  ];
  const zod = (email) =>
    z.object({ email, lines: z.array(z.object({ sku: zText })), to: z.object({ city: zText }) });
  const entries = (email) => ({
    email,
    lines: v.array(v.object({ sku: vText })),
    to: v.object({ city: vText }),
  });
  const schemas = {
    Zod: zod(zText),
    'async Zod': zod(zSlow),
    Valibot: v.object(entries(vText)),
    'async Valibot': v.objectAsync(entries(vSlow)),
  };

  for (const [name, schema] of Object.entries(schemas)) {
    it(`puts the messages of ${name} on their fields, in repeats and nested forms too`, async () => {
      const { root, form, $, $$, texts, submits } = await setUp();
      form.schema = schema;
      await click($('button'));
      expect([texts(), submits.length]).to.eql([['Short', '', 'Short', 'Short'], 0]);
      expect($('input').getAttribute('aria-describedby')).to.equal(`hint ${$('i').id}`);
      await expectAccessible(root);
      await type('y');
      expect([texts(), $('input').ariaInvalid, $('input').getAttribute('aria-describedby')]).to.eql(
        [['', '', 'Short', 'Short'], null, 'hint'],
      );
      for (const input of $$('input')) await edit(input, 'fine');
      await click($('button'));
      expect(submits).to.have.length(1);
    });
  }

  it('never lets a slow verdict overwrite a newer one', async () => {
    const { form, $, texts, submits } = await setUp(field('a', 'value="bad"'));
    const validate = async ({ a }) =>
      a === 'bad' ? (await sleep(150), { issues: [{ message: 'No', path: ['a'] }] }) : {};
    form.schema = { '~standard': { validate } };
    form.requestSubmit();
    await edit($('input'), 'good');
    await sleep(250);
    expect([texts(), form.checkValidity(), submits.length]).to.eql([[''], true, 1]);
  });

  it('drops a message when another field cures it', async () => {
    const { form, $, texts } = await setUp(field('a') + field('b', 'value="x"'));
    form.schema = z
      .object({ a: z.string(), b: z.string() })
      .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' });
    form.reportValidity();
    expect(texts()).to.eql(['', 'Differs']);
    await edit($('input'), 'x');
    expect([texts(), $('[name=b]').validity.valid]).to.eql([['', ''], true]);
  });

  it('shows given messages as text, with their rows, until those fields are edited', async () => {
    const { form, $, $$, texts } = await setUp();
    form.setErrors({ 'lines[1].sku': '<b>Gone</b>', email: ['One.', 'Two.'] });
    $('smart-repeat').move(1, 0);
    await edit($('input'), 'y');
    expect([texts(), form.checkValidity(), $$('input')[1].validationMessage]).to.eql([
      ['', '<b>Gone</b>', '', ''],
      false,
      '<b>Gone</b>',
    ]);
    form.setErrors({});
    expect([texts().join(''), form.checkValidity()]).to.eql(['', true]);
  });

  it("keeps the page's own custom validity when a given message goes", async () => {
    const { form, $ } = await setUp(field('a'));
    form.setErrors({ a: 'Given' });
    $('input').addEventListener('input', ({ target }) => target.setCustomValidity('Mine'));
    await edit($('input'), 'x');
    expect([form.checkValidity(), form.validationMessage]).to.eql([false, 'Mine']);
  });

  it('shows and reports a message with no field', async () => {
    const { form, summary, codes } = await setUp();
    form.setErrors({ coupon: 'Expired' });
    expect([await summary(), codes()]).to.eql(['coupon: Expired', ['unplaced-error']]);
  });

  it('shows a message whose field has no outlet', async () => {
    const { form, summary } = await setUp('<label>Name <input name="a"></label>');
    form.setErrors({ a: 'Taken' });
    expect(await summary()).to.equal('Name: Taken');
  });

  it('takes a schema that throws as invalid', async () => {
    const { form, submits, codes } = await setUp();
    form.schema = { '~standard': { validate: () => Promise.reject(new Error('boom')) } };
    form.requestSubmit();
    await settled();
    expect([submits.length, codes().includes('hook-error')]).to.eql([0, true]);
  });

  const skipping = [
    ['novalidate', '<input required><button></button>'],
    ['', '<input required><button formnovalidate></button>'],
    ['', '<form novalidate><input required><button></button></form>'],
  ];
  for (const [attributes, fields] of skipping) {
    it(`is skipped by ${attributes || fields}`, async () => {
      const { $, submits } = await setUp(fields, attributes);
      $('button').click();
      expect(submits).to.have.length(1);
    });
  }
});
