import { expect } from '@open-wc/testing';
import { asksBeforeLeaving } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { edit } from '../support/input.js';
import { mount, mountForm, place, until } from '../support/page.js';
import { mountSending } from '../support/sending.js';

const A = '<input name="a">';

describe('confirm-leave', () => {
  it('asks only while the form is dirty, on the page, and told to', async () => {
    const { form, $ } = await mountForm(A, 'confirm-leave');
    const steps = [
      () => {},
      () => ($('input').value = 'x'),
      () => (form.confirmLeave = false),
      () => form.setAttribute('confirm-leave', ''),
      () => form.markPristine(),
      () => ($('input').value = 'y'),
      () => form.remove(),
    ];
    expect(steps.map((step) => (step(), +asksBeforeLeaving())).join('')).to.equal('0101010');
  });

  it('asks during a request and after its failure, and never after a confirmed save', async () => {
    const { form, $, submit, server } = await mountSending(A, {
      attributes: 'confirm-leave',
      replies: [{ status: 500, hold: true }],
    });
    const asked = [];
    for (const type of ['submit-error', 'submitted'])
      form.addEventListener(type, () => asked.push(asksBeforeLeaving()));
    await edit($('input'), 'x');
    const first = submit();
    await server.received();
    asked.push(asksBeforeLeaving());
    await server.release();
    await first;
    await submit();
    expect(asked).to.eql([true, true, false]);
  });

  it("doesn't ask once an autosave is confirmed", async () => {
    const server = await endpoint();
    const { form, $ } = await mountForm(
      `${A}<smart-autosave action="${server.url}" delay="1"></smart-autosave>`,
      'confirm-leave',
    );
    const asked = [];
    form.addEventListener('saved', () => asked.push(asksBeforeLeaving()));
    await edit($('input'), 'x');
    await until(() => asked.length);
    expect(asked).to.eql([false]);
  });

  it('lets a native submit leave, once, but not one that the page cancelled', async () => {
    const server = await endpoint();
    place('<iframe name="away"></iframe>');
    const { form, $ } = await mount(`<smart-form confirm-leave>
      <form method="post" action="${server.url}" target="away">${A}</form></smart-form>`);
    await edit($('input'), 'x');
    form.requestSubmit();
    const asked = [asksBeforeLeaving(), asksBeforeLeaving()];
    $('form').addEventListener('submit', (event) => event.preventDefault());
    form.requestSubmit();
    expect([...asked, asksBeforeLeaving()]).to.eql([false, true, true]);
  });
});
