import { expect } from '@open-wc/testing';
import { field, heldValidator, mountFeedback, ROWS } from '../support/feedback.js';
import { click, edit, press } from '../support/input.js';
import { listen, mount, settled, sleep, until } from '../support/page.js';

const FIELDS = `${field('a')}${field('b')}<button>Go</button>`;

describe('validators', () => {
  it('get the value, the record and the path, and run only for their own field', async () => {
    const { form, $$ } = await mountFeedback(field('a') + ROWS);
    form.value = { a: 'x', lines: [{ sku: '1' }, { sku: '' }] };
    const calls = [];
    const spy = (value, { record, path }) => {
      calls.push([value, path.join('.'), record.a]);
      return value ? '' : 'Blank';
    };
    form.validators = { a: spy, 'lines[].sku': spy };
    expect([calls.splice(0).length, form.errors]).to.eql([3, { 'lines[1][sku]': 'Blank' }]);
    await edit($$('input')[2], '2');
    expect([calls, form.errors]).to.eql([[['2', 'lines.1.sku', 'x']], {}]);
  });

  it('stop a submit, though their field was never touched', async () => {
    const { form, texts, submits } = await mountFeedback(FIELDS);
    form.validators = { a: () => 'No A', b: async () => 'No B' };
    form.requestSubmit();
    await until(() => texts()[1]);
    expect([texts(), submits.length]).to.eql([['No A', 'No B'], 0]);
  });

  it('wait for a pause, are aborted by a change, and never show a stale answer', async () => {
    const { form, $, texts } = await mountFeedback(FIELDS, 'validate-on="input"');
    const { calls, validator } = heldValidator();
    form.validators = { a: validator };
    for (const text of ['1', '12']) {
      $('input').value = text;
      $('input').dispatchEvent(new Event('input', { bubbles: true }));
      expect([form.field('a').checking, calls]).to.eql([true, []]);
    }
    await until(() => calls.length);
    await edit($('input'), '123');
    expect([calls[0].value, calls[0].signal.aborted]).to.eql(['12', true]);
    calls[0].answer('Stale');
    await until(() => calls.length === 2);
    expect([texts(), form.field('a').checking]).to.eql([['', ''], true]);
    calls[1].answer('Taken');
    await settled();
    expect([texts(), form.field('a').checking]).to.eql([['Taken', ''], false]);
    await edit($('input'), '1234');
    expect([texts(), calls[1].signal.aborted]).to.eql([['', ''], false]);
  });

  it('show an answer that comes after the blur', async () => {
    const { form, $, texts, spoken } = await mountFeedback(FIELDS, 'validate-on="blur"');
    form.validators = { a: (text) => sleep(30).then(() => text && 'Taken') };
    $('input').focus();
    await edit($('input'), 'x');
    await press('Tab');
    await until(() => texts()[0]);
    expect([texts(), spoken()]).to.eql([['Taken', ''], 'A: Taken']);
  });

  it('hold a submit until the newest answer, even if an older one never comes', async () => {
    const { form, $, submits } = await mountFeedback(FIELDS);
    const { calls, validator } = heldValidator();
    form.validators = { a: validator };
    form.requestSubmit();
    await edit($('input'), 'x');
    await until(() => calls.length === 2);
    expect(submits).to.eql([]);
    calls[1].answer('');
    await until(() => submits.length);
    expect(calls).to.have.length(2);
  });

  const wrappings = {
    alone: `<smart-form>${FIELDS}</smart-form>`,
    'around a form': `<smart-form><form>${FIELDS}</form></smart-form>`,
    'in a form': `<form><smart-form>${FIELDS}</smart-form></form>`,
  };
  for (const [where, markup] of Object.entries(wrappings)) {
    it(`that throw are a problem and a message, and are asked again, ${where}`, async () => {
      const { form, root, $, problems } = await mount(markup);
      const submits = listen(root, 'submit');
      root.addEventListener('submit', (event) => event.preventDefault());
      let calls = 0;
      form.validators = { a: async () => (++calls < 2 ? Promise.reject(new Error('boom')) : '') };
      await click($('button'));
      await until(() => $('i').textContent);
      expect([$('i').textContent, submits.length, calls]).to.eql([
        'This could not be checked. Please try again.',
        0,
        1,
      ]);
      expect(problems.map(({ message }) => message)).to.eql(['"a" could not be validated: boom']);
      await click($('button'));
      await until(() => submits.length);
      expect([$('i').textContent, calls]).to.eql(['', 2]);
    });

    it(`send no other record than the one that was submitted, ${where}`, async () => {
      const { form, root, $ } = await mount(markup);
      const submits = listen(root, 'submit');
      root.addEventListener('submit', (event) => event.preventDefault());
      form.validators = { a: async (text) => (text ? '' : new Promise(() => {})) };
      await click($('button'));
      form.value = { a: 'other' };
      await sleep(100);
      expect(submits).to.eql([]);
      await click($('button'));
      await until(() => submits.length);
    });
  }

  const bad = {
    'gives no answer': [() => new Promise(() => {}), 'no answer in 50 ms'],
    'gives true': [() => true, 'it gave boolean'],
  };
  for (const [what, [validator, cause]] of Object.entries(bad)) {
    it(`report one that ${what}`, async () => {
      const { form, texts, problems, submits } = await mountFeedback(FIELDS, 'timeout="50"');
      form.validators = { a: validator };
      form.requestSubmit();
      await until(() => texts()[0]);
      expect([problems[0].message.includes(cause), submits]).to.eql([true, []]);
    });
  }

  it('report a name with no field, but not one for rows that are yet to come', async () => {
    const { form, problems } = await mountFeedback(field('a') + ROWS);
    form.validators = { 'lines[].sku': () => '', emial: () => '', a: 'required' };
    form.requestSubmit();
    expect(problems.map(({ message }) => message)).to.eql([
      '<smart-form> ignores validators["a"], which must be a function.',
      '<smart-form> has no field for validators["emial"].',
    ]);
  });

  it('that read the record are asked again at a submit, and lock no button', async () => {
    const { form, $, $$, texts, submits } = await mountFeedback(
      `${field('a', 'value="x"')}${field('b', 'value="x"')}<button data-enable-when="valid">Go</button>`,
    );
    form.validators = { b: (text, { record }) => text !== record.a && 'Differs' };
    await edit($('input'), 'y');
    await click($('button'));
    expect([texts(), submits.length]).to.eql([['', 'Differs'], 0]);
    await edit($$('input')[0], 'x');
    await click($('button'));
    expect([texts(), submits.length]).to.eql([['', ''], 1]);
  });

  it('survive being assigned anew at each render', async () => {
    const { form, $, texts } = await mountFeedback(FIELDS, 'validate-on="input"');
    const render = () => (form.validators = { a: async () => (render(), 'Taken') });
    form.addEventListener('serialized', render);
    render();
    await edit($('input'), 'x');
    await until(() => texts()[0]);
    form.requestSubmit();
    await settled();
    expect([texts(), form.field('a').checking]).to.eql([['Taken', ''], false]);
  });

  it('skip a disabled field, and leave a blank required one to its own message', async () => {
    const { form } = await mountFeedback(
      field('a', 'disabled') + field('b', 'required data-message="Own: {message}"'),
    );
    form.validators = { a: () => 'No', b: () => 'No' };
    expect(Object.keys(form.errors)).to.eql(['b']);
    expect(form.errors.b).not.to.contain('No');
  });

  it("get a file input's files", async () => {
    const { form, $ } = await mountFeedback(field('f', 'type="file"'));
    form.validators = { f: (files) => files.some(({ size }) => size > 2) && 'Too big' };
    const errors = ['abc', 'a'].map((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'a.txt'));
      $('input').files = transfer.files;
      return form.errors;
    });
    expect(errors).to.eql([{ f: 'Too big' }, {}]);
  });

  it('are aborted when their row goes, or the form', async () => {
    const { form, $, $$ } = await mountFeedback(ROWS);
    const { calls, validator } = heldValidator();
    form.value = { lines: [{ sku: 'a' }, { sku: 'b' }] };
    form.validators = { 'lines[].sku': validator };
    form.reportValidity();
    $('smart-repeat').removeAt(0);
    await settled();
    const aborted = () => calls.map(({ signal }) => signal.aborted);
    expect([aborted(), $$('input').length]).to.eql([[true, false], 1]);
    form.remove();
    expect(aborted()).to.eql([true, true]);
  });
});
