import { expect } from '@open-wc/testing';
import { html, nothing, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import '../src/index.js';
import { createRoot, React, Vue } from './support/frameworks.bundle.js';
import { click, press, type } from './support/input.js';
import { place, settled, until } from './support/page.js';

const h = React.createElement;

function mountVue(root, component) {
  const app = Vue.createApp(component);
  app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('smart-');
  return app.mount(root);
}

// Each renders the same form from `{ order, keys }`, and returns a function that sets that state.
const APPS = {
  Lit(root, initial, rendered) {
    let state = initial;
    const set = (part) => {
      const { order, keys } = (state = { ...state, ...part });
      rendered();
      render(
        html`<smart-form .value=${order} @serialized=${({ detail }) => set({ order: detail })}>
          <input name="title" /><smart-number name="total"></smart-number
          ><input name="gift" type="checkbox" />
          ${order.gift ? html`<input name="card" />` : nothing}
          ${repeat(keys, String, (key, i) => html`<input id=${key} name="lines[${i}]" />`)}
        </smart-form>`,
        root,
      );
    };
    set({});
    return set;
  },
  React(root, initial, rendered) {
    let set;
    function App() {
      const [{ order, keys }, setState] = React.useState(initial);
      set = (part) => setState((state) => ({ ...state, ...part }));
      rendered();
      return h(
        'smart-form',
        { value: order, onserialized: ({ detail }) => set({ order: detail }) },
        h('input', { name: 'title' }),
        h('smart-number', { name: 'total' }),
        h('input', { name: 'gift', type: 'checkbox' }),
        order.gift && h('input', { name: 'card' }),
        keys.map((key, i) => h('input', { key, id: key, name: `lines[${i}]` })),
      );
    }
    createRoot(root).render(h(App));
    return (part) => set(part);
  },
  Vue(root, initial, rendered) {
    const app = mountVue(root, {
      data: () => initial,
      updated: rendered,
      template: `<smart-form :value="order" @serialized="order = $event.detail">
        <input name="title"><smart-number name="total" /><input name="gift" type="checkbox">
        <input v-if="order.gift" name="card">
        <input v-for="(key, i) in keys" :key="key" :id="key" :name="'lines[' + i + ']'">
      </smart-form>`,
    });
    return (part) => Object.assign(app, part);
  },
};

describe('frameworks', () => {
  const { warn, error } = console;
  let warnings;
  beforeEach(() => {
    warnings = [];
    console.warn = console.error = (text) => warnings.push(text);
  });
  afterEach(() => Object.assign(console, { warn, error }));

  for (const [name, start] of Object.entries(APPS)) {
    it(`${name} binds the value both ways, with conditional fields and keyed lists`, async () => {
      const { root, $, events } = place('');
      let renders = 0;
      const order = { title: 'ad', total: 1000, gift: false, lines: ['1', '2'] };
      const set = start(root, { order, keys: ['x', 'y'] }, () => renders++);
      await until(() => $('input')?.value === 'ad');
      const form = $('smart-form');
      expect([form.value, form.dirty, events.length]).to.eql([order, false, 0]);

      $('input').focus();
      await press('Home', 'ArrowRight');
      await type('bc');
      await click($('[name=gift]'));
      await until(() => events.at(-1).detail.card === '');
      set({ keys: ['y', 'x'] });
      await until(() => events.at(-1).detail.lines[0] === '2');
      await settled();
      expect(form.value).to.eql({
        title: 'abcd',
        total: 1000,
        gift: true,
        card: '',
        lines: ['2', '1'],
      });
      expect([$('#x').value, form.dirty]).to.eql(['1', true]);

      const next = { title: 'next', total: 5, gift: true, card: 'Hello', lines: ['a', 'b', 'c'] };
      set({ order: next, keys: ['p', 'q', 'r'] });
      await until(() => $('#r')?.value === 'c');
      await settled();
      expect([form.value, form.dirty]).to.eql([next, false]);
      for (const [lines, keys] of [
        [
          ['C', 'A'],
          ['r', 'p'],
        ],
        [['z'], ['p']],
      ]) {
        set({ order: { ...next, lines }, keys });
        await until(() => form.value.lines.length === lines.length);
        expect([form.value.lines, form.dirty]).to.eql([lines, false]);
      }
      await settled();
      const settledRenders = renders;
      for (let i = 0; i < 5; i++) await settled();
      expect([renders, warnings]).to.eql([settledRenders, []]);
    });
  }

  const patch = { text: 'new', box: true, list: 'b' };

  it("a notifying patch reaches React's controlled inputs", async () => {
    const { root, $ } = place('');
    let state;
    function App() {
      const [values, set] = React.useState({ text: '', box: false, list: 'a' });
      state = values;
      const bind = (name, key = 'value') => ({
        name,
        [key]: values[name],
        onChange: ({ target }) => set({ ...values, [name]: target[key] }),
      });
      return h(
        'smart-form',
        null,
        h('input', bind('text')),
        h('input', { type: 'checkbox', ...bind('box', 'checked') }),
        h('select', bind('list'), h('option', null, 'a'), h('option', null, 'b')),
      );
    }
    createRoot(root).render(h(App));
    await until(() => $('smart-form'));
    $('smart-form').patch(patch, { notify: true });
    await settled();
    expect([state, $('smart-form').value, warnings]).to.eql([patch, patch, []]);
  });

  it('a notifying patch reaches v-model', async () => {
    const { root, $ } = place('');
    const app = mountVue(root, {
      data: () => ({ text: '', box: false, list: 'a' }),
      template:
        '<smart-form><input name="text" v-model="text"><input name="box" type="checkbox" v-model="box"><select name="list" v-model="list"><option>a</option><option>b</option></select></smart-form>',
    });
    $('smart-form').patch(patch, { notify: true });
    await settled();
    expect([{ ...app.$data }, $('smart-form').value, warnings]).to.eql([patch, patch, []]);
  });
});
