// ASP.NET and Spring don't run in our tests. This is the markup that their manuals show.
import { expect } from '@open-wc/testing';
import { mountSending } from '../support/sending.js';

async function rearranged(row, { after = '', replies = [] } = {}) {
  const name = row(0).match(/name="(\w+)\[/)[1];
  const page = await mountSending(
    `<form action="{action}" method="post"><smart-repeat name="${name}">
      <template>${row(0)}</template>${row(0, 'A', true)}${row(1, 'B')}</smart-repeat>${after}</form>`,
    { attributes: 'data="form"', replies },
  );
  page.$('smart-repeat').move(1, 0);
  page.$('smart-repeat').add().querySelector('[type=text]').value = 'C';
  const detail = await page.submit();
  return { ...page, ...detail, request: await page.request() };
}

describe("ASP.NET's tag helpers", () => {
  const row = (i, sku = '', done = false) => `<p>
    <input type="hidden" name="Lines.Index" value="${i}">
    <input type="text" data-val="true" id="Lines_${i}__Sku" name="Lines[${i}].Sku" value="${sku}">
    <span class="field-validation-valid" data-valmsg-for="Lines[${i}].Sku" data-valmsg-replace="true"></span>
    <input type="number" name="Lines[${i}].Price" value="1.5"><input name="__Invariant" type="hidden" value="Lines[${i}].Price">
    <input type="checkbox" name="Lines[${i}].Done" value="true" ${done ? 'checked' : ''}></p>`;
  const after = `<input name="__RequestVerificationToken" type="hidden" value="t">
    <input name="Lines[0].Done" type="hidden" value="false"><input name="Lines[1].Done" type="hidden" value="false">`;

  it('post each row under its place, with the hidden inputs that belong to it', async () => {
    const { request, problems } = await rearranged(row, { after });
    const posted = (i, Sku, ...done) => [
      ['Lines.Index', `${i}`],
      [`Lines[${i}].Sku`, Sku],
      [`Lines[${i}].Price`, '1.5'],
      ['__Invariant', `Lines[${i}].Price`],
      ...done.map((text) => [`Lines[${i}].Done`, text]),
    ];
    expect([request.entries, problems]).to.eql([
      [
        ...posted(0, 'B', 'false'),
        ...posted(1, 'A', 'true', 'false'),
        ...posted(2, 'C'),
        ['__RequestVerificationToken', 't'],
      ],
      [],
    ]);
  });

  it("have a row's error placed on it", async () => {
    const faulty = row(1, 'A', true)
      .replace('-valid"', '-error"')
      .replace('</span>', 'Taken</span>');
    const text = `<form><smart-repeat name="Lines">${row(0, 'B')}${faulty}${row(2, 'C')}</smart-repeat></form>`;
    const { errors } = await rearranged(row, { after, replies: [{ text }] });
    expect([errors, document.activeElement.value]).to.eql([{ 'Lines[1][Sku]': 'Taken' }, 'A']);
  });
});

describe("Spring's form tags", () => {
  const row = (i, sku = '', done = false) => `<p>
    <input id="lines${i}.sku" name="lines[${i}].sku" type="text" value="${sku}">
    <input name="lines[${i}].done" type="checkbox" value="true" ${done ? 'checked' : ''}>
    <input type="hidden" name="_lines[${i}].done" value="on"></p>`;
  const after = '<input name="address.city" value="X"><input type="hidden" name="_csrf" value="t">';

  it('keep their dotted names, and the markers of their boxes', async () => {
    const { request } = await rearranged(row, { after });
    expect(decodeURIComponent(request.text).split('&')).to.eql([
      ...['lines[0].sku=B', '_lines[0].done=on'],
      ...['lines[1].sku=A', 'lines[1].done=true', '_lines[1].done=on'],
      ...['lines[2].sku=C', '_lines[2].done=on'],
      ...['address.city=X', '_csrf=t'],
    ]);
  });

  it("have a row's error placed on it", async () => {
    const faulty = row(1, 'A', true).replace(
      '</p>',
      '<span id="lines1.sku.errors">Taken</span></p>',
    );
    const text = `<form><smart-repeat name="lines">${row(0, 'B')}${faulty}${row(2, 'C')}</smart-repeat>${after}</form>`;
    const { errors } = await rearranged(row, { after, replies: [{ text }] });
    expect([errors, document.activeElement.value]).to.eql([{ 'lines[1][sku]': 'Taken' }, 'A']);
  });
});
