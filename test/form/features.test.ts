import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { innerForm, plugIn } from '../../src/form/plug-in.js';
import { SmartForm } from '../../src/index.js';
import '../../src/lite.js';
import { edit } from '../support/input.js';
import { mount, mountForm } from '../support/page.js';

describe('a feature', () => {
  it('adds members, settings and controllers, to forms on the page too', async () => {
    const { form, $ } = await mountForm('<input name="a">', 'word-limit="2"');
    const heard = [];
    plugIn(SmartForm, [
      class {
        static properties = { wordLimit: { type: Number, attribute: 'word-limit' } };
        static controllers = () => [
          { connected: () => heard.push('connected'), edited: ([field]) => heard.push(field.name) },
        ];
        get words() {
          return innerForm(this).read().a.split(' ').length;
        }
      },
    ]);
    await edit($('input'), 'one two three');
    expect([form.words, form.wordLimit, heard]).to.eql([3, 2, ['connected', 'a']]);
  });

  it('has settings that follow whichever was set last, property or attribute', async () => {
    const { form } = await mountForm('', 'action="/a"');
    const steps = [
      () => (form.action = '/b'),
      () => form.setAttribute('action', '/a'),
      () => form.setAttribute('action', '/c'),
      () => form.removeAttribute('action'),
    ];
    expect(steps.map((step) => (step(), form.action))).to.eql(['/b', '/a', '/c', '']);
  });
});

describe('the complete form', () => {
  it('stays whole when lite is imported after it, and a subclass can use Lit', async () => {
    customElements.define(
      'titled-form',
      class extends SmartForm {
        static properties = { heading: {} };
        render() {
          return html`<h2>${this.heading}</h2>
            ${super.render()}`;
        }
      },
    );
    const { $, codes } = await mount('<titled-form heading="Order"><input name="a"></titled-form>');
    const form = $('titled-form');
    form.setErrors({ a: 'No.' });
    await form.updateComplete;
    const texts = [...form.shadowRoot.querySelectorAll('h2,[part=errors]')].map(
      (el) => el.textContent,
    );
    expect([texts, codes()]).to.eql([['Order', 'a: No.'], []]);
  });
});
