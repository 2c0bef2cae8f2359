import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit } from '../support/input.js';
import { listen, mount, mountForm, openFrame, place, settled } from '../support/page.js';

const radios =
  '<input type="radio" name="r" value="a" checked=""><input type="radio" name="r" value="b">';

describe('the element', () => {
  it('works while the parser streams its children in', async () => {
    const server = await endpoint({
      chunks: [
        `<!doctype html><script type="module" async>import '/src/index.ts'; setInterval(() => fetch('release'), 100);</script>${' '.repeat(2000)}<body>`,
        null,
        `<script>var heard = []; addEventListener('serialized', (event) => heard.push(event.reason));
          var early = !!customElements.get('smart-form');</script>
         <smart-form value='{"a":"1","t":"long","l":[{"x":"p"},{"x":"q"}]}'><input name="a"><textarea name="t">mar`,
        'kup</textarea><input name="old" value="x"><smart-repeat name="l"><template><p><input name="x"></p></template>',
        '<p><input name="l[0][x]"></p></smart-repeat></smart-form>',
      ],
    });
    const { frame, $ } = await openFrame(server.url);
    await settled();
    const { early, heard } = frame.contentWindow;
    expect(JSON.stringify($('smart-form').value)).to.equal(
      '{"a":"1","t":"long","old":"","l":[{"x":"p"},{"x":"q"}]}',
    );
    expect([early, heard.length, $('smart-form').dirty]).to.eql([true, 0, false]);
  });

  it('keeps its state and works on after a move', async () => {
    const { root, $$ } = await mount(
      `<div><smart-form>${radios}<input name="a"></smart-form><smart-form>${radios}</smart-form></div>`,
    );
    const forms = $$('smart-form');
    await click($$('[value=b]')[0]);
    const other = place('');
    other.root.append(root.firstChild);
    await edit(other.$('[name=a]'), 'x');
    expect(forms.map((form) => [form.value.r, form.dirty])).to.eql([
      ['b', true],
      ['a', false],
    ]);
    expect(other.events).to.have.length(1);
  });

  it('shares no radio group with another form', async () => {
    const { $$ } = await mount(
      `<smart-form>${radios}</smart-form><smart-form>${radios}</smart-form>`,
    );
    const values = () => $$('smart-form').map((form) => form.value.r);
    expect(values()).to.eql(['a', 'a']);
    await click($$('[value=b]')[1]);
    expect(values()).to.eql(['a', 'b']);
  });

  it('shares none between nested forms either', async () => {
    const { form } = await mountForm(
      `<smart-form name="x">${radios}</smart-form><smart-form name="y">${radios}</smart-form>`,
    );
    expect(form.value).to.eql({ x: { r: 'a' }, y: { r: 'a' } });
    form.value = { x: { r: 'a' }, y: { r: 'b' } };
    expect(form.value).to.eql({ x: { r: 'a' }, y: { r: 'b' } });
  });

  it('finds slotted fields from inside a shadow root', async () => {
    const { root, $, events } = place('<div><input name="light"><button>Go</button></div>');
    const shadow = root.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = `<smart-form><input name="dark">${radios}<slot></slot></smart-form>`;
    const form = shadow.firstChild;
    await settled();
    await edit($('input'), 'x');
    root.firstChild.insertAdjacentHTML('beforeend', '<input name="late">');
    expect(form.value).to.eql({ dark: '', r: 'a', light: 'x', late: '' });
    const submits = listen(form, 'submit');
    await click($('button'));
    expect([events[0].reason, submits.length]).to.eql(['edit', 1]);
  });

  it('looks into a shadow root only when asked', async () => {
    const { form, $ } = await mountForm('<div></div>');
    $('div').attachShadow({ mode: 'open' }).innerHTML = '<input name="a" required>';
    expect(form.value).to.eql({});
    $('div').setAttribute('data-form-shadow', '');
    expect([form.value, form.checkValidity()]).to.eql([{ a: '' }, false]);
    $('div').shadowRoot.firstChild.name = 'b';
    expect(form.value).to.eql({ b: '' });
  });

  it('works after its children are replaced', async () => {
    const { form, $ } = await mountForm(`${radios}<button>Go</button>`);
    const submits = listen(form, 'submit');
    form.innerHTML = '<input name="b" value="1"><button>Go</button>';
    $('button').click();
    expect([form.value, submits.length]).to.eql([{ b: '1' }, 1]);
  });

  it('leaves no attribute, element, listener or observer behind', async () => {
    const live = new Set();
    const { addEventListener } = EventTarget.prototype;
    const { observe, disconnect } = MutationObserver.prototype;
    EventTarget.prototype.addEventListener = function (type, listener, options) {
      if (this === window || this === document || this.localName === 'form') {
        live.add(options ?? type);
        if (options?.signal)
          addEventListener.call(options.signal, 'abort', () => live.delete(options));
      }
      addEventListener.call(this, type, listener, options);
    };
    Object.assign(MutationObserver.prototype, {
      observe(...args) {
        live.add(this);
        observe.apply(this, args);
      },
      disconnect() {
        live.delete(this);
        disconnect.call(this);
      },
    });
    const fields = `${radios}<input name="a" required=""><i data-error-for="a"></i><smart-choice name="c"></smart-choice><smart-repeat name="l"><template></template><button data-repeat="add"></button></smart-repeat><button data-enable-when="dirty">Go</button><form></form><smart-autosave></smart-autosave>`;
    try {
      const { form } = await mountForm(fields);
      form.reportValidity();
      expect(live.size).to.be.above(0);
      form.remove();
      await settled();
      expect([form.innerHTML, document.forms.length, live.size]).to.eql([fields, 0, 0]);
    } finally {
      EventTarget.prototype.addEventListener = addEventListener;
      Object.assign(MutationObserver.prototype, { observe, disconnect });
    }
  });
});
