import { expect } from '@open-wc/testing';
import { endpoint } from '../support/endpoint.js';
import { field } from '../support/feedback.js';
import { click, edit, press } from '../support/input.js';
import { listen, mount, until } from '../support/page.js';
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
