import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountForm, settled, until } from '../support/page.js';

describe('a control whose getters throw', () => {
  customElements.define(
    'broken-control',
    class extends HTMLElement {
      get type() {
        throw new Error('no inner input');
      }
      get value() {
        throw new Error('no inner input');
      }
    },
  );

  it('raises a problem, keeps its part, and stops no other field', async () => {
    const { form, $, problems } = await mountForm(
      '<broken-control name="b"></broken-control><input name="a">',
    );
    form.value = { b: 'kept', a: '1' };
    expect([form.value, $('input').value]).to.eql([{ b: 'kept', a: '1' }, '1']);
    expect(problems[0]).to.deep.include({ code: 'hook-error', path: ['b'] });
    expect(problems[0].message).to.include('no inner input');
  });
});

describe("an adapter's ready", () => {
  async function mountLate() {
    const page = await mountForm('<div data-name="d"></div><input name="a">');
    const gate = Promise.withResolvers();
    const state = { text: '' };
    page.form.options = {
      adapters: [
        {
          selector: 'div',
          ready: () => gate.promise,
          read: () => state.text,
          write: (_, text) => (state.text = text),
        },
      ],
    };
    page.form.value = { d: 'loaded', a: '1' };
    return { ...page, gate, state };
  }

  it('holds a write back, and the value has it meanwhile', async () => {
    const { form, gate, state } = await mountLate();
    await settled();
    expect([form.value, state.text]).to.eql([{ d: 'loaded', a: '1' }, '']);
    gate.resolve();
    await settled();
    expect([form.value, state.text, form.dirty]).to.eql([{ d: 'loaded', a: '1' }, 'loaded', false]);
  });

  for (const [fate, end] of Object.entries({
    rejects: (gate) => gate.reject(new Error('offline')),
    'never settles': () => {},
  })) {
    it(`raises a problem if it ${fate}`, async () => {
      const { form, gate, codes } = await mountLate();
      end(gate);
      await until(() => codes().length);
      expect([codes(), form.value]).to.eql([['not-ready'], { d: 'loaded', a: '1' }]);
    });
  }
});
