import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { listen, mountForm } from '../support/page.js';

function defineControl(tag, members) {
  class Control extends HTMLElement {
    value = '';
  }
  Object.defineProperties(Control.prototype, Object.getOwnPropertyDescriptors(members));
  customElements.define(tag, Control);
}

defineControl('checking-control', {
  errorMessage: 'Too short.',
  checkValidity() {
    if (this.value.length > 2) return true;
    if (this.dispatchEvent(new Event('invalid', { cancelable: true }))) this.isRed = true;
    return false;
  },
});
defineControl('flagging-control', {
  errorMessage: 'Too short.',
  get invalid() {
    return this.value.length < 3;
  },
});
defineControl('silent-control', {});

const outlet = '<p data-error-for="f"></p>';

describe("a control's own validity", () => {
  for (const [way, tag] of [
    ['checkValidity()', 'checking-control'],
    ['an invalid flag', 'flagging-control'],
  ]) {
    it(`counts if it has only ${way}`, async () => {
      const { form, $ } = await mountForm(`<${tag} name="f"></${tag}>${outlet}`);
      expect([form.reportValidity(), $('p').textContent]).to.eql([false, 'Too short.']);
      form.value = { f: 'long' };
      expect(form.reportValidity()).to.equal(true);
    });
  }

  it('is asked unseen', async () => {
    const { form, $ } = await mountForm('<checking-control name="f"></checking-control>');
    const heard = listen($('checking-control'), 'invalid');
    form.value = { f: 'x' };
    expect([form.matches(':state(invalid)'), heard, $('checking-control').isRed]).to.eql([
      true,
      [],
      undefined,
    ]);
  });

  it('is its required attribute, if it has no other', async () => {
    const { form } = await mountForm('<silent-control name="f" required></silent-control>');
    expect(form.checkValidity()).to.equal(false);
    form.value = { f: 'x' };
    expect(form.checkValidity()).to.equal(true);
  });
});

describe("an adapter's", () => {
  async function mountWith(adapter) {
    const page = await mountForm(`<input name="f" value="x"><input id="other">${outlet}`);
    page.form.options = { adapters: [{ selector: '[name=f]', ...adapter }] };
    return page;
  }

  it('validate gives the message, and its focus is used', async () => {
    const { form, $ } = await mountWith({
      validate: (input) => (input.value === 'x' ? 'Not <b>x</b>.' : ''),
      focus: () => $('#other').focus(),
    });
    expect([form.reportValidity(), $('p').textContent, document.activeElement.id]).to.eql([
      false,
      'Not <b>x</b>.',
      'other',
    ]);
    form.value = { f: 'y' };
    expect(form.checkValidity()).to.equal(true);
  });

  it('validate that throws raises a problem, and lets nothing through', async () => {
    const { form, codes } = await mountWith({ validate: () => JSON.parse('') });
    expect([form.checkValidity(), codes()]).to.eql([false, ['hook-error']]);
  });

  it('reset decides the default', async () => {
    const { form } = await mountWith({ reset: (input) => (input.value = 'fresh') });
    form.reset();
    expect([form.value, form.dirty]).to.eql([{ f: 'fresh' }, false]);
  });
});
