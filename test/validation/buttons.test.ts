import { expect } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { field, heldValidator, mountFeedback, SUMMARY, viewOf } from '../support/feedback.js';
import { click, edit, press } from '../support/input.js';
import { listen, mount, settled, until } from '../support/page.js';
import { mountSending } from '../support/sending.js';

describe('data-enable-when', () => {
  it("keeps the keyboard's place on a button that is switched off, and ignores it", async () => {
    const { form, $, server } = await mountSending(
      `${field('a')}<button data-enable-when="dirty idle">Go</button><input name="next">`,
      { replies: [{ hold: true }] },
    );
    const [button, saved] = [$('button'), listen(form, 'submitted')];
    const state = () => [document.activeElement === button, button.ariaDisabled, button.disabled];
    await edit($('input'), 'x');
    button.focus();
    await press('Enter');
    await server.received();
    expect(state()).to.eql([true, 'true', false]);
    await server.release();
    await until(() => saved.length);
    await press('Enter', ' ');
    expect([state(), (await server.log()).length]).to.eql([[true, 'true', false], 1]);
    await press('Tab');
    expect([document.activeElement.name, ...state()]).to.eql(['next', false, null, true]);
  });

  const REFUSAL = { status: 422, json: { errors: { to: ['Before from'] } } };
  const DATES = `${field('from')}${field('to')}<button data-enable-when="valid">Go</button>`;

  for (const [where, tag] of [
    ['alone', 'div'],
    ['in a native form', 'form'],
  ]) {
    it(`lets a person send again once another field has changed, ${where}`, async () => {
      const server = await endpoint(REFUSAL);
      const { form, $, $$ } = await mount(
        `<${tag}><smart-form action="${server.url}">${DATES}</smart-form></${tag}>`,
      );
      await click($('button'));
      await until(() => $$('i')[1].textContent);
      expect($('button').disabled).to.equal(true);
      await edit($('input'), '1');
      expect([$$('i')[1].textContent, form.checkValidity('to')]).to.eql(['Before from', true]);
      await click($('button'));
      await server.received(2);
    });
  }

  it('does so when the correction came before the reply', async () => {
    const { form, $, server } = await mountSending(DATES, {
      replies: [{ ...REFUSAL, hold: true }],
    });
    const failures = listen(form, 'submit-error');
    form.requestSubmit();
    await server.received();
    await edit($('input'), '1');
    await server.release();
    await until(() => failures.length);
    expect($('button').disabled).to.equal(false);
  });

  it('has an autosave that waits for a valid form try again too', async () => {
    const server = await endpoint(REFUSAL);
    const { $, $$ } = await mount(`<smart-form>${DATES}<smart-autosave action="${server.url}"
      delay="10" condition="modified valid"></smart-autosave></smart-form>`);
    await edit($('input'), '2');
    await until(() => $$('i')[1].textContent);
    await edit($('input'), '1');
    await server.received(2);
  });
});

describe('a submit button that waits for a valid form', () => {
  const button = (attributes = 'data-enable-when="valid"') => `<button ${attributes}>Go</button>`;
  const FIELDS = `${SUMMARY}${field('a')}<input name="b"><smart-number name="c"></smart-number>`;
  const enter = async (element) => (element.focus(), await press('Enter'), settled());

  async function taken(markup) {
    const page = await mount(markup);
    const submits = [];
    page.root.addEventListener('submit', (event) => (submits.push(event), event.preventDefault()));
    page.form.validators = { a: async (value) => (value === 'bad' ? 'Taken' : '') };
    await edit(page.$('[name=a]'), 'bad');
    await until(() => page.form.errors.a);
    return { ...page, ...viewOf(page), submits };
  }

  const content = FIELDS + button();
  for (const [where, markup] of Object.entries({
    alone: `<smart-form>${content}</smart-form>`,
    'at blur': `<smart-form validate-on="blur">${content}</smart-form>`,
    'around a native form': `<smart-form><form>${content}</form></smart-form>`,
    'in a native form': `<form><smart-form>${content}</smart-form></form>`,
    'with an action in a native form': `<form><smart-form action="/none">${content}</smart-form></form>`,
  })) {
    for (const [how, act] of Object.entries({
      'Enter in a field': ($) => enter($('[name=a]')),
      'Enter in a control': ($) => enter($('smart-number')),
      'a click': ($) => click($('button')),
    })) {
      it(`shows the messages at ${how}, ${where}`, async () => {
        const { $, texts, listed, submits } = await taken(markup);
        await act($);
        expect([texts(), listed().length, submits]).to.eql([['Taken'], 1, []]);
        expect(document.activeElement === $('[data-error-summary]')).to.equal(true);
      });
    }
  }

  it('shows them at a key on the button, which was locked under the keyboard', async () => {
    const { form, $, texts, submits } = await mountFeedback(content);
    $('button').focus();
    form.validators = { a: () => 'Taken' };
    await press('Enter');
    expect([texts(), submits]).to.eql([['Taken'], []]);
  });

  for (const [why, markup] of Object.entries({
    'the page disabled it too': FIELDS + button('data-enable-when="valid" disabled'),
    'it waits for an edit too': FIELDS + button('data-enable-when="valid dirty"'),
    'the page cancels Enter': `<div onkeypress="return false">${content}</div>`,
  })) {
    it(`shows nothing if ${why}`, async () => {
      const { form, $, texts, submits } = await taken(`<smart-form>${markup}</smart-form>`);
      form.markPristine();
      await enter($('[name=a]'));
      expect([texts(), submits]).to.eql([[''], []]);
    });
  }

  it('is pressed by an Enter that came before the verdict which frees it', async () => {
    const { form, $, submits } = await mountFeedback(content);
    const { calls, validator } = heldValidator();
    const validate = (value) => validator(value, {} as never);
    form.schema = { '~standard': { version: 1, vendor: 'test', validate } };
    calls.at(-1).answer({ issues: [{ path: ['a'], message: 'Taken' }] });
    await until(() => $('button').disabled);
    await edit($('[name=b]'), 'cured');
    await enter($('[name=b]'));
    expect([$('button').disabled, submits.length]).to.eql([true, 0]);
    calls.at(-1).answer({ value: {} });
    await settled();
    expect(submits).to.have.length(1);
  });
});
