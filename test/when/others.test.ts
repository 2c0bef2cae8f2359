import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import '../../src/index.js';
import '../support/design-systems.bundle.js';
import { createRoot, React, Vue } from '../support/frameworks.bundle.js';
import { click, edit, type } from '../support/input.js';
import { mountOrder, pageWith } from '../support/orders.js';
import { mount, mountForm, place, settled, sleep, until } from '../support/page.js';

const SYSTEMS = {
  Shoelace: ['sl-switch', 'sl-input'],
  'Web Awesome': ['wa-checkbox', 'wa-input'],
  Material: ['md-switch', 'md-outlined-text-field'],
};

for (const [system, [toggle, text]] of Object.entries(SYSTEMS)) {
  describe(`conditions and totals with ${system}`, () => {
    const FIELDS = `<${toggle} name="on">On</${toggle}>
      <smart-when name="on"><${text} name="n" required></${text}></smart-when>
      <smart-number name="twice" sum="n n"></smart-number>`;

    it('gives one event for a click, and leaves hidden controls out of a native form', async () => {
      const { $, form, events, problems } = await mount(
        `<form><smart-form>${FIELDS}</smart-form></form>`,
      );
      form.value = { on: true, n: '2' };
      await sleep(50);
      expect([form.value.twice, form.dirty]).to.eql([4, false]);
      for (let i = 0; i < 2; i++) await click($(toggle));
      await sleep(100);
      expect(events.map(({ detail }) => detail)).to.eql([
        { on: false, twice: 0 },
        { on: true, n: '2', twice: 4 },
      ]);
      form.patch({ on: false, n: '' });
      await sleep(50);
      expect([$('form').reportValidity(), [...new FormData($('form'))], problems]).to.eql([
        true,
        [['twice', '0']],
        [],
      ]);
    });

    it('keeps disabled what the page disabled while it was hidden', async () => {
      const { $, form } = await mountForm(FIELDS);
      for (const disabled of [true, false]) {
        form.patch({ on: false });
        await settled();
        $(text).disabled = disabled;
        await settled();
        form.patch({ on: true });
        await settled();
        expect([$(text).disabled, 'n' in form.value]).to.eql([disabled, !disabled]);
      }
    });
  });
}

describe('a hidden control that rewrites its disabled attribute', () => {
  const reflect = (element) => {
    if (element.getAttribute('disabled')) element.setAttribute('disabled', '');
  };
  class Now extends HTMLElement {
    static formAssociated = true;
    static observedAttributes = ['disabled'];
    value = 'x';
    attributeChangedCallback() {
      reflect(this);
    }
  }
  // As Stencil's controls do.
  class Later extends Now {
    async componentOnReady() {}
    attributeChangedCallback() {
      requestAnimationFrame(() => reflect(this));
    }
  }
  for (const [tag, kind] of Object.entries({ 'reflects-now': Now, 'reflects-later': Later })) {
    it(`comes back enabled: <${tag}>`, async () => {
      customElements.define(tag, kind);
      const { form, $ } = await mountForm(
        `<input type="checkbox" name="on"><smart-when name="on"><${tag} name="a"></${tag}></smart-when>`,
      );
      await until(() => $(tag).getAttribute('disabled') === '');
      await click($('input'));
      expect(form.value).to.eql({ on: true, a: 'x' });
    });
  }
});

describe('conditions and totals in a framework', () => {
  const h = React.createElement;
  const APPS = {
    Lit(root, order) {
      const show = (value) =>
        render(
          html`<smart-form
            .value=${value}
            @serialized=${({ detail }) => show({ ...value, ...detail })}
          >
            <input name="kind" /><smart-when name="kind" is="b"><input name="n" /></smart-when>
            <smart-number name="twice" sum="n n"></smart-number>
          </smart-form>`,
          root,
        );
      show(order);
    },
    React(root, order) {
      function App() {
        const [value, set] = React.useState(order);
        return h(
          'smart-form',
          { value, onserialized: ({ detail }) => set((state) => ({ ...state, ...detail })) },
          h('input', { name: 'kind' }),
          h('smart-when', { name: 'kind', is: 'b' }, h('input', { name: 'n' })),
          h('smart-number', { name: 'twice', sum: 'n n' }),
        );
      }
      createRoot(root).render(h(App));
    },
    Vue(root, order) {
      const app = Vue.createApp({
        data: () => ({ order }),
        template: `<smart-form :value.prop="order" @serialized="order = { ...order, ...$event.detail }">
          <input name="kind"><smart-when name="kind" is="b"><input name="n"></smart-when>
          <smart-number name="twice" sum="n n"></smart-number></smart-form>`,
      });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('smart-');
      app.mount(root);
    },
  };
  for (const [name, start] of Object.entries(APPS)) {
    it(`follow real keys under ${name}'s binding`, async () => {
      const { root, $, problems } = place('');
      start(root, { id: 1, kind: '', n: '2' });
      await until(() => $('smart-when')?.hidden);
      await settled();
      const form = $('smart-form');
      expect([form.value, form.dirty]).to.eql([{ kind: '', twice: 0 }, false]);
      $('[name=kind]').focus();
      await type('b');
      $('[name=n]').focus();
      $('[name=n]').select();
      await type('15');
      await sleep(50);
      expect([form.value, form.dirty, problems]).to.eql([
        { kind: 'b', n: '15', twice: 30 },
        true,
        [],
      ]);
    });
  }
});

describe('conditions and totals in a server’s page', () => {
  const order = (version, country, state, price) =>
    `<input type="hidden" name="version" value="${version}"><input name="country" value="${country}">
     <smart-when name="country" is="US"><select name="state"><option selected>CA</select></smart-when>
     <smart-when name="country" is-not="US"><input name="state" value="${state}"></smart-when>
     <smart-number><input name="price" value="${price}"></smart-number>
     <smart-number sum="price price"><input name="twice" value="1"></smart-number>`;

  it('follow a merge of the page that it replies with', async () => {
    const replies = [pageWith(order(1, 'DE', 'Bayern', 3))];
    const { form, $, submit, posts, problems } = await mountOrder(order(0, 'US', '', 2), {
      replies,
    });
    expect([form.value.twice, form.dirty]).to.eql([4, false]);
    await edit($('[name=country]'), 'DE');
    await edit($('input[name=state]'), 'bayern');
    await submit();
    expect(await posts()).to.eql([
      { version: '0', country: 'DE', state: 'bayern', price: '2', twice: '4' },
    ]);
    expect([form.value, form.dirty, problems]).to.eql([
      { version: '1', country: 'DE', state: 'Bayern', price: 3, twice: 6 },
      false,
      [],
    ]);
  });
});

describe('conditions and totals in a nested form', () => {
  it('load clean, and hide with the section around that form', async () => {
    const { form, $ } = await mountForm(
      `<input type="checkbox" name="ship"><smart-when name="ship"><smart-form name="to">
         <input type="checkbox" name="far"><smart-when name="far"><input name="fee" required></smart-when>
         <smart-number name="twice" sum="fee fee"></smart-number></smart-form></smart-when>`,
    );
    for (const to of [{ far: true, fee: '2' }, { far: false }]) {
      form.value = { ship: true, to };
      await settled();
      expect([form.value, form.dirty]).to.eql([
        { ship: true, to: { ...to, twice: to.far ? 4 : 0 } },
        false,
      ]);
      form.value = { ship: false };
      await settled();
      expect([form.value, form.checkValidity(), $('[name=fee]').value]).to.eql([
        { ship: false },
        true,
        '',
      ]);
    }
  });
});
