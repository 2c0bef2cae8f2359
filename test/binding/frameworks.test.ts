import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { createRoot, React, Vue } from '../support/frameworks.bundle.js';
import { click, press, type } from '../support/input.js';
import { place, sleep, until } from '../support/page.js';

const h = React.createElement;

// Each app holds `state`, and lays over it what `app.heard` and `app.saved` hand to `update`.
const reactApp = (useStore) => (root, app) => {
  function App() {
    const [state, update] = useStore(app);
    app.update = update;
    return h(
      'smart-form',
      { value: state, onserialized: app.heard },
      h('input', { name: 'a' }),
      h('input', { name: 'b' }),
      h('button', { type: 'button', 'data-enable-when': 'dirty' }, 'Save'),
      h('smart-autosave', { action: app.url, delay: app.delay, onsaved: app.saved }),
    );
  }
  createRoot(root).render(h(App));
};

const FIELDS = `<input name="a"><input name="b"><button type="button" data-enable-when="dirty">Save</button>`;

customElements.define(
  'lit-editor',
  class extends LitElement {
    static properties = { state: {} };
    declare state;
    declare app;

    render() {
      const { app } = this;
      return html`<smart-form .value=${this.state} @serialized=${app.heard}>
        <input name="a" /><input name="b" />
        <button type="button" data-enable-when="dirty">Save</button>
        <smart-autosave action=${app.url} .delay=${app.delay} @saved=${app.saved}></smart-autosave>
      </smart-form>`;
    }
  },
);

const APPS = {
  'React, with useState': reactApp((app) => {
    const [state, setState] = React.useState(app.initial);
    return [state, (part) => setState((old) => app.reduce(old, part))];
  }),
  'React, with a reducer': reactApp((app) => React.useReducer(app.reduce, app.initial)),
  'React, with startTransition': reactApp((app) => {
    const [state, dispatch] = React.useReducer(app.reduce, app.initial);
    const [, startTransition] = React.useTransition();
    return [state, (part) => startTransition(() => dispatch(part))];
  }),
  Vue(root, app) {
    const vue = Vue.createApp({
      setup() {
        const [state, keys] = [Vue.ref(app.initial), Vue.ref(0)];
        app.update = (part) => (state.value = app.reduce(state.value, part));
        return { state, keys, app };
      },
      // Counting keys makes it render, and so assign the value again, before the store answers.
      template: `<smart-form :value="state" @serialized="app.heard" @keyup="keys++" :data-keys="keys">
        ${FIELDS}<smart-autosave :action="app.url" :delay="app.delay" @saved="app.saved" />
      </smart-form>`,
    });
    vue.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('smart-');
    vue.mount(root);
  },
  Lit(root, app) {
    const editor = Object.assign(document.createElement('lit-editor'), { app, state: app.initial });
    app.update = (part) => (editor.state = app.reduce(editor.state, part));
    root.append(editor);
  },
};

async function start(render, { lag = 0, delay = 30, replies = [], ...more } = {}) {
  const server = await endpoint(...replies);
  const { root, problems } = place('');
  const app = {
    url: server.url,
    delay,
    initial: { id: 7, a: '', b: '' },
    reduce: (state, part) => ({ ...state, ...part }),
    heard: ({ detail }) => (lag ? setTimeout(() => app.update(detail), lag) : app.update(detail)),
    saved: ({ detail }) => replies.length && app.update(detail.result),
    update: undefined,
    ...more,
  };
  render(root, app);
  const $ = (selector) =>
    (root.firstElementChild?.shadowRoot?.querySelector('smart-form')
      ? root.firstElementChild.shadowRoot
      : root
    ).querySelector(selector);
  await until(() => $('smart-autosave')?.hasUpdated);
  await click($('input'));
  const isSaved = async (a) =>
    (await server.bodies()).at(-1)?.a === a && $('smart-autosave').status === 'saved';
  return { $, app, server, problems, form: $('smart-form'), isSaved };
}

async function typeSlowly(text) {
  for (const key of text) {
    await type(key);
    await sleep(35);
  }
}

for (const [name, render] of Object.entries(APPS)) {
  describe(`a store in ${name}`, () => {
    it('that has an id with no field leaves the form dirty, and can load another', async () => {
      const { $, form, app } = await start(render, { delay: 60_000 });
      await typeSlowly('ab');
      await sleep(60);
      expect([form.dirty, $('button').matches(':disabled,[aria-disabled]')]).to.eql([true, false]);
      $('smart-autosave').remove();
      app.update({ id: 8, b: 'next' });
      await until(() => form.value.b === 'next');
      expect(form.dirty).to.equal(false);
    });

    it('that upper-cases has that saved, and leaves the caret', async () => {
      const { $, isSaved, problems } = await start(render, {
        initial: { id: 7, a: 'XY', b: '' },
        reduce: (state, part) => ({ ...state, ...part, a: part.a.toUpperCase() }),
      });
      await press('End', 'ArrowLeft');
      await typeSlowly('ab');
      await until(() => isSaved('XABY'));
      expect([$('input').value, $('input').selectionStart, problems]).to.eql(['XABY', 3, []]);
    });

    it('that answers 120 ms late loses no key', async () => {
      const { form, isSaved, problems } = await start(render, { lag: 120 });
      await typeSlowly('abcd');
      await type('efgh');
      await sleep(200);
      expect(form.value.a).to.equal('abcdefgh');
      await until(() => isSaved('abcdefgh'));
      expect(problems).to.eql([]);
    });

    it('that takes the reply keeps the typing since, which is saved next', async () => {
      const reply = (a) => ({ id: 7, a, b: 'server' });
      const { form, server, isSaved, problems } = await start(render, {
        replies: [{ hold: true, json: reply('a') }, { json: {} }],
      });
      await type('a');
      await server.received();
      await typeSlowly('bc');
      await server.release();
      await until(() => isSaved('abc'));
      await sleep(100);
      expect([form.value, problems]).to.eql([{ a: 'abc', b: 'server' }, []]);
    });
  });
}
