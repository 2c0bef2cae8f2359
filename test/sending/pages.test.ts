import { expect } from '@open-wc/testing';
import { edit } from '../support/input.js';
import { mountSending, redirectTo } from '../support/sending.js';

const FIELDS = `<input name="title"><i data-error-for="title"></i>
  <input name="email"><i data-error-for="email"></i><p data-error-for=""></p>`;
const EMAIL = '<input name="email">';

// Each is the markup that the framework's helpers or its manual give for a faulty title.
const PAGES = {
  'aria-describedby': [
    `<input name="title" aria-invalid="true" aria-describedby="e"><b id="e">Too short</b>${EMAIL}`,
    { title: 'Too short' },
  ],
  'aria-errormessage': [
    `<input name="title" aria-invalid="true" aria-errormessage="e">${EMAIL}<b id="e">Too short</b>`,
    { title: 'Too short' },
  ],
  'a mark with no words': [
    `<input name="title" aria-invalid="true">${EMAIL}`,
    { title: 'The server did not accept this value.' },
  ],
  Rails: [
    `<div id="error_explanation"><h2>2 errors</h2><ul><li>Title is too short</li><li>It is locked</li></ul></div>
     <div class="field_with_errors"><label for="t">Title</label></div>
     <div class="field_with_errors"><input id="t" name="title"></div>${EMAIL}`,
    { title: 'Title is too short', '': 'It is locked' },
  ],
  "Django's as_p": [
    `<ul class="errorlist nonfield"><li>It is locked</li></ul>
     <p>${EMAIL}</p><ul class="errorlist"><li>Too short</li></ul><p><input name="title"></p>`,
    { title: 'Too short', '': 'It is locked' },
  ],
  "Django's as_table": [
    `<table><tr><td><ul class="errorlist"><li>Too short</li></ul><input name="title"></td></tr>
     <tr><td>${EMAIL}</td></tr></table>`,
    { title: 'Too short' },
  ],
  "Django's form.errors": [
    `<ul class="errorlist"><li>title<ul class="errorlist"><li>Too short</li></ul></li></ul>
     ${EMAIL}<input name="title">`,
    { title: 'Too short' },
  ],
  "Laravel's @error": [
    `<input name="title" class="is-invalid"><div class="alert alert-danger">Too short</div>${EMAIL}`,
    { title: 'Too short' },
  ],
  "Laravel's list": [
    `<div class="alert alert-danger"><ul><li>The title field is required.</li></ul></div>
     <input name="title">${EMAIL}`,
    { title: 'The title field is required.' },
  ],
  'ASP.NET': [
    `<div class="validation-summary-errors"><ul><li>It is locked</li></ul></div>
     <input name="title" class="input-validation-error">
     <span class="field-validation-error" data-valmsg-for="title">Too short</span>
     ${EMAIL}<span class="field-validation-valid" data-valmsg-for="email"></span>`,
    { title: 'Too short', '': 'It is locked' },
  ],
  Spring: [
    `<input id="title" name="title"><span id="title.errors">Too short</span>${EMAIL}`,
    { title: 'Too short' },
  ],
};

async function answeredWith(reply) {
  const page = await mountSending(FIELDS, { attributes: 'data="form"', replies: [reply] });
  await edit(page.$('[name=title]'), 'x');
  return { ...page, ...(await page.submit()) };
}

describe('a page that shows the form again', () => {
  for (const [name, [markup, expected]] of Object.entries(PAGES)) {
    it(`with the marks of ${name} is a rejection, whatever its status`, async () => {
      const text = `<!doctype html><form method="post">${markup}</form>`;
      for (const reply of [{ text }, { text, status: 409 }, await redirectTo({ text })]) {
        const { outcome, errors, form, $ } = await answeredWith(reply);
        expect([outcome, errors, form.dirty]).to.eql(['rejected', expected, true]);
        expect($('[data-error-for=title]').textContent).to.equal(expected.title);
      }
    });
  }

  it('is accepted if the marks are in another form, or say that all is well', async () => {
    const text = `<form><input name="title" aria-invalid="false">${EMAIL}</form>
      <form><ul class="errorlist"><li>No</li></ul><input name="q" aria-invalid="true"></form>`;
    expect((await answeredWith({ text })).outcome).to.equal('accepted');
  });

  it('gives its words as text, and nothing in it runs', async () => {
    const text = `<script>document.title = 'ran'</script><img src="x" onerror="document.title = 'ran'">
      <form><ul class="errorlist"><li>&lt;b&gt;No<u>!</u></li></ul><input name="title">${EMAIL}</form>`;
    const { $ } = await answeredWith({ text });
    const outlet = $('[data-error-for=title]');
    expect([outlet.textContent, outlet.childElementCount]).to.eql(['<b>No!', 0]);
    expect(document.title).not.to.equal('ran');
  });
});
