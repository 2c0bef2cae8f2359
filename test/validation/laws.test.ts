import { expect } from '@open-wc/testing';
import { fc } from '../support/fast-check.bundle.js';
import '../support/feedback.js';
import { listen, mount } from '../support/page.js';

customElements.define(
  'mute-control',
  class extends HTMLElement {
    static formAssociated = true;
    value = '';
    connectedCallback() {
      this.attachInternals().setValidity({ customError: true }, 'Mute');
    }
  },
);

/** Each gives an invalid field, or a valid one that a validator or the page will fault. */
const FIELDS = {
  input: (a) => `<input ${a} required>`,
  radios: (a) => `<input type="radio" ${a} required><input type="radio" ${a}>`,
  number: (a) => `<smart-number ${a} required></smart-number>`,
  region: (a) => `<p contenteditable ${a.replace('name', 'data-name')} data-required></p>`,
  rows: (a) =>
    `<smart-repeat ${a} max="0"><template><p><input name="x"></p></template><p><input name="x"></p></smart-repeat>`,
  unfocusable: (a) => `<mute-control ${a}></mute-control>`,
  validator: (a) => `<input ${a}>`,
  given: (a) => `<input type="hidden" ${a}>`,
};
const WRAPPERS = [
  'div',
  'div hidden',
  'div inert',
  'details',
  'div hidden="until-found"',
  'dialog',
];
const wrap = (tag, inner) => (tag ? `<${tag}>${inner}</${tag.split(' ')[0]}>` : '');
const maybe = fc.constantFrom('', ...WRAPPERS);

const page = fc.record({
  fields: fc.array(
    fc.record({
      kind: fc.constantFrom(...Object.keys(FIELDS)),
      wrapper: fc.constantFrom(...WRAPPERS),
      outlet: maybe,
    }),
    { minLength: 1, maxLength: 3 },
  ),
  summary: maybe,
  general: maybe,
  moment: fc.constantFrom('submit', 'blur', 'input'),
});

describe('nothing stops unseen', () => {
  it('a submit that is stopped leaves a message on screen, or a bubble on a focused field', () =>
    fc.assert(
      fc.asyncProperty(page, async ({ fields, summary, general, moment }) => {
        const markup = fields.map(
          ({ kind, wrapper, outlet }, i) =>
            wrap(wrapper, FIELDS[kind](`name="f${i}" data-message="Wrong"`)) +
            wrap(outlet, `<i data-error-for="f${i}"></i>`),
        );
        const { root, form } = await mount(`<smart-form validate-on="${moment}">
          ${wrap(summary, '<div data-error-summary></div>')}${markup.join('')}
          ${wrap(general, '<p data-error-for=""></p>')}</smart-form>`);
        const named = (kind, entry) =>
          Object.fromEntries(fields.flatMap((f, i) => (f.kind === kind ? [[`f${i}`, entry]] : [])));
        form.validators = named('validator', () => 'No');
        form.setErrors(named('given', 'No'));
        const submits = listen(form, 'submit');
        let hasBubble = false;
        for (const element of form.querySelectorAll('input,smart-number'))
          element.reportValidity = () => (hasBubble = document.activeElement === element);
        form.requestSubmit();
        const seen = [...form.querySelectorAll('i,p,li'), ...form.shadowRoot.querySelectorAll('p')]
          .filter((element) => element.checkVisibility())
          .some((element) => element.textContent.includes('Wrong'));
        root.remove();
        expect([submits.length, seen || hasBubble]).to.eql([0, true]);
      }),
      { seed: 15, numRuns: 150 },
    ));
});
