import { expect } from '@open-wc/testing';
import { asksBeforeLeaving, mountAutosave } from '../support/autosave.js';
import { edit } from '../support/input.js';
import { redirectTo, SIGN_IN } from '../support/sending.js';

afterEach(() => localStorage.clear());

describe("autosave and a server's reply", () => {
  it('takes the redirect after a good save for a success', async () => {
    const replies = [await redirectTo({ text: '<h1>Saved</h1>' })];
    const { a, form, reaches, errors } = await mountAutosave({ replies });
    await edit(a, 'x');
    await reaches('saved');
    expect([errors, form.dirty]).to.eql([[], false]);
  });

  it('keeps the work and its draft at a sign-in page, and does not try again', async () => {
    const { a, form, reaches, errors } = await mountAutosave({
      attributes: 'draft="signed-out"',
      replies: [await redirectTo(SIGN_IN)],
    });
    await edit(a, 'typed');
    await reaches('error');
    expect(errors[0].detail).to.include({ reason: 'signed-out', retrying: false });
    dispatchEvent(new Event('pagehide'));
    expect([form.dirty, Object.values(localStorage).join().includes('typed')]).to.eql([true, true]);
  });

  it("shows a rejection's messages without taking the focus, until a save is accepted", async () => {
    const { a, b, $, reaches, errors } = await mountAutosave({
      fields: '<input name="a"><input name="b"><i data-error-for="b"></i>',
      replies: [{ status: 422, json: { b: ['is needed with a'] } }],
    });
    a.focus();
    await edit(a, 'x');
    await reaches('error');
    expect(errors[0].detail).to.deep.include({
      reason: 'rejected',
      errors: { b: 'is needed with a' },
    });
    expect([$('i').textContent, document.activeElement === a]).to.eql(['is needed with a', true]);
    await edit(a, 'y');
    await reaches('saved');
    expect([$('i').textContent, b.validity.valid]).to.eql(['', true]);
  });
});

describe("autosave's request", () => {
  it('with data="form" is the whole form as the browser sends it, without files', async () => {
    const { a, server } = await mountAutosave({
      attributes: 'data="form" scope="modified"',
      fields: `<form method="post"><input type="hidden" name="_method" value="put"><input name="a">
        <input type="checkbox" name="off"><input type="file" name="f"><input name="b.c" value="1"></form>`,
    });
    await edit(a, 'x');
    expect((await server.received())[0].text).to.equal('_method=put&a=x&b.c=1');
  });

  it('with data="form" takes the method of the form', async () => {
    const { a, form, server } = await mountAutosave({ attributes: 'data="form"' });
    form.method = 'PUT';
    await edit(a, 'x');
    expect((await server.received())[0].method).to.equal('PUT');
  });

  it('is a form, and not JSON, at the address of a form that has data="form"', async () => {
    const { a, $, form, server } = await mountAutosave({
      fields: '<form method="post"><input name="a"></form>',
    });
    $('form').action = location.origin + server.url;
    form.data = 'form';
    await edit(a, 'x');
    expect((await server.received())[0].text).to.equal('a=x');
  });

  it('with scope="modified" keeps _method, and all parts of a date', async () => {
    const { $, server } = await mountAutosave({
      attributes: 'scope="modified"',
      fields: `<input type="hidden" name="_method" value="patch"><input name="o[title]">
        <input name="o[on(1i)]" value="2030"><input name="o[on(2i)]" value="1"><input name="o[to(1i)]">`,
    });
    await edit($('[name="o[on(2i)]"]'), '2');
    expect((await server.received())[0].body).to.eql({
      _method: 'patch',
      o: { 'on(1i)': '2030', 'on(2i)': '2' },
    });
  });

  it("shares the page's allowance for requests that outlive it", async () => {
    const forms = [await mountAutosave(), await mountAutosave()];
    for (const { autosave } of forms) autosave.delay = 60_000;
    await edit(forms[0].a, 'x'.repeat(40_000));
    expect(asksBeforeLeaving()).to.equal(false);
    await edit(forms[1].a, 'y'.repeat(40_000));
    expect(asksBeforeLeaving()).to.equal(true);

    // The one for which there is no room goes as an ordinary request, and isn't refused.
    await Promise.all(forms.map(({ autosave }) => autosave.flush()));
    expect(forms.map(({ autosave, errors }) => [autosave.status, errors])).to.eql([
      ['saved', []],
      ['saved', []],
    ]);
  });
});
