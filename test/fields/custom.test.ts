import { expect } from '@open-wc/testing';
import { serialize } from '../../src/index.js';
import { click } from '../support/input.js';
import { mount, mountForm, settled } from '../support/page.js';

describe('custom elements', () => {
  it('get their part when they upgrade late', async () => {
    const { form, $ } = await mountForm('<input name="a"><late-control name="c"></late-control>');
    form.value = { a: '1', c: { deep: [1] } };
    customElements.define(
      'late-control',
      class extends HTMLElement {
        value = null;
      },
    );
    await settled();
    expect([$('late-control').value, form.value, form.dirty]).to.eql([
      { deep: [1] },
      { a: '1', c: { deep: [1] } },
      false,
    ]);
  });

  it('are found by a name that is only a property, in the same tick', async () => {
    customElements.define(
      'plain-control',
      class extends HTMLElement {
        value = 'v';
        name = '';
      },
    );
    const { form } = await mountForm('<plain-control><input name="inner"></plain-control>');
    form.firstChild.name = 'outer';
    expect(form.value).to.eql({ outer: 'v' });
  });

  it('keep a value that they refuse until their options load', async () => {
    customElements.define(
      'lazy-list',
      class extends HTMLElement {
        options = [];
        #value = '';
        get value() {
          return this.#value;
        }
        set value(value) {
          this.#value = this.options.includes(value) ? value : '';
        }
      },
    );
    const { form, codes } = await mountForm('<lazy-list name="l"></lazy-list>');
    form.value = { l: 'kg' };
    expect([form.value.l, form.firstChild.value, codes()]).to.eql(['kg', '', ['unfit-value']]);
    form.firstChild.options = ['kg'];
    expect([form.value.l, form.firstChild.value]).to.eql(['kg', 'kg']);
  });

  describe('whose only interface is setFormValue', () => {
    customElements.define(
      'opaque-control',
      class extends HTMLElement {
        static formAssociated = true;
        #internals = this.attachInternals();
        formStateRestoreCallback(state) {
          this.#internals.setFormValue(state);
        }
      },
    );
    const dataOf = (query) => {
      const data = new FormData();
      for (const entry of new URLSearchParams(query)) data.append(...entry);
      return data;
    };

    it('give a string or the entries of a FormData', async () => {
      const { root, $ } = await mount('<opaque-control name="o"></opaque-control>');
      const read = (state) => (
        $('opaque-control').formStateRestoreCallback(state),
        serialize(root).o
      );
      expect(
        [null, 'text', dataOf('o=1&o=2'), dataOf('o[from]=1&o[to]=2'), dataOf('from=1')].map(read),
      ).to.eql([null, 'text', ['1', '2'], { from: '1', to: '2' }, { from: '1' }]);
    });

    it('are populated through their restore callback, and stay in their own form', async () => {
      const { form, $ } = await mount(
        '<form><smart-form><opaque-control name="o"></opaque-control></smart-form></form>',
      );
      form.value = { o: 'text' };
      expect([form.value, [...new FormData($('form'))]]).to.eql([{ o: 'text' }, [['o', 'text']]]);
    });
  });
});

describe('an adapter', () => {
  it('makes a field of a plain element', async () => {
    const { form, $, events } = await mountForm(
      '<div class="stars" data-key="a[b]" data-stars="1">★</div>',
    );
    const widget = $('div');
    widget.onclick = () => {
      widget.dataset.stars++;
      widget.dispatchEvent(new Event('rated'));
    };
    form.options = {
      adapters: [
        {
          selector: '.stars',
          key: (el) => el.dataset.key,
          read: (el) => +el.dataset.stars,
          write: (el, value) => (el.dataset.stars = value),
          events: ['rated'],
        },
      ],
    };
    form.value = { a: { b: 3 } };
    await click(widget);
    expect(events.map(({ detail }) => detail)).to.eql([{ a: { b: 4 } }]);
    form.reset();
    expect(form.value).to.eql({ a: { b: 1 } });
  });

  it('may give only a key, and the first match wins', async () => {
    const { form } = await mountForm('<input type="checkbox" id="c" checked>');
    form.options = {
      adapters: [
        { selector: 'input', key: (el) => el.id },
        { selector: 'input', key: () => 'other' },
      ],
    };
    expect(form.value).to.eql({ c: true });
  });
});
