import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { edit } from '../support/input.js';
import { mountForm, settled, sleep, until } from '../support/page.js';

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

describe('a control whose tag is not defined yet', () => {
  const define = (tag) =>
    customElements.define(
      tag,
      class extends HTMLElement {
        value = '';
      },
    );

  it('keeps its part of the record in each save, in a row too', async () => {
    const control = '<tardy-control name="u"></tardy-control>';
    const { form, a, server, reaches, $$ } = await mountAutosave({
      fields: `<input name="a">${control}<smart-repeat name="rows">
        <template><p><input name="n">${control}</p></template></smart-repeat>`,
    });
    const rows = [{ n: '1', u: 'g' }];
    form.value = { a: '', u: 'kg', id: 7, rows };
    await edit(a, 'x');
    await server.received();
    await reaches('saved');
    define('tardy-control');
    await sleep(150);
    expect([
      await server.bodies(),
      $$('tardy-control').map(({ value }) => value),
      form.dirty,
    ]).to.eql([[{ a: 'x', u: 'kg', rows }], ['kg', 'g'], false]);
  });

  it('raises a problem if it never is, unless it has nothing to show', async () => {
    const { form, problems } = await mountForm(
      '<no-icon name="gear"></no-icon><no-list name="u" value="kg"></no-list><no-box name="b"></no-box><input name="a">',
    );
    form.value = { b: 'loaded' };
    await until(() => problems.length);
    expect(problems.map(({ code, element }) => `${code} ${element.localName}`)).to.eql([
      'not-ready no-list',
      'not-ready no-box',
    ]);
  });

  it('is dirty with a patch that came before it', async () => {
    const { form } = await mountForm(
      '<input name="a"><patched-control name="c"></patched-control>',
    );
    form.value = { a: '1', c: 'loaded' };
    form.patch({ c: 'patched' });
    define('patched-control');
    await settled();
    expect([form.value.c, form.changes]).to.eql(['patched', { c: 'patched' }]);
  });
});
