import { expect } from '@open-wc/testing';
import { field, heldValidator, mountFeedback, ROWS, SUMMARY } from '../support/feedback.js';
import { click, edit, press, type } from '../support/input.js';
import { settled, sleep, until } from '../support/page.js';

const LINES = { lines: [{ sku: 'a' }, { sku: 'bad' }] };

describe('errors and field()', () => {
  it('tell of every source, whether its message shows or not', async () => {
    const { form, texts } = await mountFeedback(
      `${field('a', 'required data-message="Own"')}${field('b')}${field('c')}
       <smart-form name="to">${field('city')}</smart-form>`,
    );
    const issues = [{ path: ['b'], message: 'Schema' }, { message: 'Whole' }];
    form.schema = { '~standard': { validate: () => ({ issues }) } };
    form.querySelector('smart-form').validators = { city: () => 'Nested' };
    expect([form.errors, texts().join('')]).to.eql([
      { a: 'Own', b: 'Schema', '': 'Whole', 'to[city]': 'Nested' },
      '',
    ]);
    form.reportValidity();
    expect(texts()).to.eql(['Own', 'Schema', '', 'Nested']);
  });

  it('give one field’s state', async () => {
    const { form, $ } = await mountFeedback(
      `${field('n[qty]', 'type="number" max="5" value="1" data-message="Max {max}"')}<button></button>`,
    );
    const element = $('input');
    const clean = { element, value: 1, dirty: false, touched: false, checking: false, message: '' };
    expect(form.field('n.qty')).to.eql(clean);
    element.focus();
    await press('End');
    await type('0');
    const typed = { ...clean, value: 10, dirty: true, message: 'Max 5' };
    expect(form.field('n[qty]')).to.eql(typed);
    await press('Tab');
    expect(form.field(['n', 'qty'])).to.eql({ ...typed, touched: true });
    expect(form.field('other')).to.equal(undefined);
    expect(() => form.field(element)).to.throw(TypeError, 'takes a path');
  });
});

describe('a row that moves', () => {
  it("keeps an asynchronous schema's message all the while", async () => {
    const { form, $, $$, texts } = await mountFeedback(ROWS);
    form.value = LINES;
    const validate = async ({ lines }) => {
      await sleep(40);
      const index = lines.findIndex(({ sku }) => sku === 'bad');
      return { issues: [{ path: ['lines', index, 'sku'], message: 'No' }] };
    };
    form.schema = { '~standard': { validate } };
    form.requestSubmit();
    await until(() => texts()[1]);
    $('smart-repeat').move(1, 0);
    form.checkValidity();
    expect(texts()).to.eql(['No', '']);
    await until(() => form.errors['lines[0][sku]']);
    await click($$('[data-repeat=up]')[1]);
    await until(() => form.errors['lines[1][sku]']);
    expect(texts()).to.eql(['', 'No']);
  });

  it('keeps touched and checking, and gets its own answer', async () => {
    const { form, $, $$, texts } = await mountFeedback(ROWS, 'validate-on="blur"');
    const { calls, validator } = heldValidator();
    form.value = LINES;
    form.validators = { 'lines[].sku': validator };
    $$('input')[1].focus();
    await type('x');
    await press('Tab');
    await until(() => calls.length);
    $('smart-repeat').move(1, 0);
    const flags = (i) => ['touched', 'checking'].map((key) => form.field(`lines.${i}.sku`)[key]);
    expect([flags(0), flags(1)].join()).to.equal('true,true,false,false');
    calls[0].answer('No');
    await settled();
    expect([texts(), calls.length]).to.eql([['No', ''], 1]);
  });

  it('keeps a message about the whole row', async () => {
    const { form, $, texts } = await mountFeedback(
      `<smart-repeat name="lines"><template><p><input name="sku"><input name="n">
       <i data-error-for=""></i></p></template></smart-repeat>`,
    );
    form.value = LINES;
    form.setErrors({ 'lines[1]': 'Row' });
    $('smart-repeat').move(1, 0);
    expect([form.errors, texts()]).to.eql([{ 'lines[0]': 'Row' }, ['Row', '']]);
  });
});

describe('a scope', () => {
  const STEPS = `${SUMMARY}
    <fieldset>${field('a', 'required data-message="No A"')}</fieldset>
    <fieldset>${field('to[city]', 'required data-message="No city"')}${ROWS}</fieldset>`;

  it('is an element or a path, and only its fields count, show and fire invalid', async () => {
    const { form, $, $$, texts, listed } = await mountFeedback(STEPS);
    const invalid = [];
    form.addEventListener('invalid', ({ target }) => invalid.push(target.name), true);
    expect([form.reportValidity('to'), texts(), invalid]).to.eql([
      false,
      ['', 'No city'],
      ['to[city]'],
    ]);
    expect(listed()).to.eql(['TO[CITY]: No city']);
    await edit($$('input')[1], 'x');
    const scopes = [$$('fieldset')[1], 'to.city', 'lines', $('fieldset'), $('input'), 'a', null];
    expect(scopes.map((scope) => form.checkValidity(scope)).join()).to.equal(
      'true,true,true,false,false,false,false',
    );
    expect([form.reportValidity($$('fieldset')[1]), texts()]).to.eql([true, ['', '']]);
  });

  it("takes in rows, and only its own part of a schema's verdict", async () => {
    const { form, problems } = await mountFeedback(ROWS + field('b'));
    form.value = LINES;
    const issues = [{ path: ['lines', 1, 'sku'], message: 'No' }, { message: 'Whole' }];
    form.schema = { '~standard': { validate: () => ({ issues }) } };
    const scopes = ['lines[0]', 'b', 'lines[1]', 'lines[].sku', 'lines'];
    expect([scopes.map((scope) => form.checkValidity(scope)).join(), problems]).to.eql([
      'true,true,false,false,false',
      [],
    ]);
  });

  it('starts only its own checks, and shows their answers when they come', async () => {
    const { form, texts } = await mountFeedback(field('a') + field('b'));
    const { calls, validator } = heldValidator();
    form.validators = { a: validator, b: validator };
    expect([form.checkValidity('a'), calls.length]).to.eql([true, 0]);
    expect([form.reportValidity('a'), calls.map(({ path }) => path)]).to.eql([true, [['a']]]);
    calls[0].answer('No');
    await settled();
    expect([texts(), form.checkValidity('a')]).to.eql([['No', ''], false]);
  });

  it('that names nothing is a problem, and one of another type an error', async () => {
    const { form, problems } = await mountFeedback(STEPS);
    form.checkValidity('tto');
    expect(problems.map(({ message }) => message)).to.eql(['"tto" has no fields to validate.']);
    expect(() => form.checkValidity(2)).to.throw(TypeError, 'A scope is an element');
  });
});
