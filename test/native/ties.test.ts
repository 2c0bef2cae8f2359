import { expect } from '@open-wc/testing';
import { populate, serialize, toEntries } from '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit, press, type } from '../support/input.js';
import { listen, mount, until } from '../support/page.js';

const around = (form, id = 'f') =>
  `<input name="t[]" value="1" form="${id}">${form}<input name="t[]" value="3" form="${id}">
   <input id="far" name="far" form="${id}" required><smart-number name="n" form="${id}" value="2"></smart-number>
   <input name="stranger"><button name="go" value="far" form="${id}">Go</button>
   <button type="reset" form="${id}">Reset</button>`;
const INSIDE = '<input name="t[]" value="2">';
const VALUE = { t: ['1', '2', '3'], far: '', n: 2 };

describe('a form attribute', () => {
  it('brings a field into serialize and populate, in the order of the page', async () => {
    const { $ } = await mount(around(`<form id="f">${INSIDE}</form>`));
    expect(serialize($('form'))).to.eql(VALUE);
    populate($('form'), { far: 'x' }, { patch: true });
    expect($('#far').value).to.equal('x');
    expect(toEntries($('form'), { names: 'markup' })).to.eql([...new FormData($('form'))]);
  });

  const layouts = {
    'a smart-form': (url) => around(`<smart-form id="f" action="${url}">${INSIDE}</smart-form>`),
    'a smart-form named as its tag': (url) =>
      around(`<smart-form id="smart-form" action="${url}">${INSIDE}</smart-form>`, 'smart-form'),
    'the form that it wraps': (url) =>
      around(`<smart-form action="${url}"><form id="f">${INSIDE}</form></smart-form>`),
    'a smart-form around a form': (url) =>
      around(`<smart-form id="f" action="${url}"><form>${INSIDE}</form></smart-form>`),
  };
  for (const [what, markup] of Object.entries(layouts)) {
    it(`that names ${what} joins typing, validation, buttons and Enter`, async () => {
      const server = await endpoint();
      const { form, $, events } = await mount(markup(server.url));
      const submitted = listen(form, 'submitted');
      expect([form.value, form.dirty, form.checkValidity()]).to.eql([VALUE, false, false]);

      await click($('#far'));
      await type('x');
      expect(events.at(-1).detail.far).to.equal('x');
      await click($('[type=reset]'));
      await until(() => !$('#far').value);

      await click($('#far'));
      await type('y');
      await click($('[name=go]'));
      await until(() => submitted.length === 1);
      await click($('#far'));
      await press('Enter');
      await until(() => submitted.length === 2);
      const sent = { ...VALUE, far: 'y', go: 'far' };
      expect(await server.bodies()).to.eql([sent, sent]);
    });
  }

  it('is heard by autosave on a field that comes late, until it goes', async () => {
    const server = await endpoint();
    const { root, form } = await mount(
      `<smart-form id="f"><input name="a"><smart-autosave action="${server.url}" data="form" delay="10"></smart-autosave></smart-form>`,
    );
    root.insertAdjacentHTML('beforeend', '<input name="late" form="f">');
    await edit(root.lastChild, 'x');
    expect((await server.received())[0].text).to.equal('a=&late=x');
    root.lastElementChild.removeAttribute('form');
    expect(form.value).to.eql({ a: '' });
  });

  it('takes a field out of the smart-form in which it stands', async () => {
    const { $$ } =
      await mount(`<smart-form><input name="a"><input name="b" form="f" required></smart-form>
      <smart-form id="f"><input name="c"></smart-form>`);
    expect($$('smart-form').map((form) => [form.value, form.checkValidity()])).to.eql([
      [{ a: '' }, true],
      [{ b: '', c: '' }, false],
    ]);
  });
});
