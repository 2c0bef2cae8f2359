import { expect } from '@open-wc/testing';
import { html } from 'lit';
import '../../demo/star-rating.js';
import { FormControl } from '../../src/index.js';
import { click, press } from '../support/input.js';
import { expectAccessible, listen, mount, settled } from '../support/page.js';

// `keys` change the value from `initial` to `edited`; `typed` is how a <smart-form> gives that.
const CONTROLS = [
  { tag: 'star-rating', initial: 2, keys: ['ArrowRight'], edited: 3, typed: 3, blank: null },
  { tag: 'smart-number', initial: '2', keys: ['End', '5'], edited: '25', typed: 25, blank: '' },
  {
    tag: 'smart-choice',
    inside: '<option>2</option><option>3</option>',
    initial: '2',
    keys: ['3'],
    edited: '3',
    typed: '3',
    blank: '',
  },
];

for (const { tag, inside = '', initial, keys, edited, typed, blank } of CONTROLS) {
  describe(`<${tag}> keeps the contract of a control`, () => {
    async function setUp(attributes = '', wrapper = 'form') {
      const page = await mount(
        `<${wrapper}><fieldset><label for="c">Amount</label><${tag} id="c" name="c" value="2" ${attributes}>${inside}</${tag}></fieldset><input aria-label="Next"></${wrapper}>`,
      );
      const [control, native] = [page.$(tag), page.$('form')];
      const edit = () => (control.focus(), press(...keys, 'Tab'));
      return { ...page, control, native, edit, posted: () => new FormData(native).get('c') };
    }

    it('submits its value, as soon as that is set', async () => {
      const { control, posted } = await setUp();
      expect([control.value, posted()]).to.eql([initial, '2']);
      control.value = edited;
      expect(posted()).to.equal(`${edited}`);
    });

    it('fires one input and one change for an edit, and none for a script', async () => {
      const { root, control, edit, posted } = await setUp();
      const heard = [];
      for (const type of ['input', 'change'])
        root.addEventListener(type, () => heard.push([type, posted()]));
      control.value = initial;
      await edit();
      expect(heard).to.eql([
        ['input', `${edited}`],
        ['change', `${edited}`],
      ]);
    });

    it('resets to its default', async () => {
      const { control, native, edit, posted } = await setUp();
      await edit();
      native.reset();
      expect([control.value, posted()]).to.eql([initial, '2']);
    });

    it("restores the state that it saved, and no other control's", async () => {
      const { setFormValue } = ElementInternals.prototype;
      const { control } = await setUp();
      let state;
      ElementInternals.prototype.setFormValue = (_, saved) => (state = saved);
      control.value = edited;
      ElementInternals.prototype.setFormValue = setFormValue;
      control.value = blank;
      control.name = 'another';
      control.formStateRestoreCallback(state, 'restore');
      expect(control.value).to.equal(blank);
      control.name = 'c';
      control.formStateRestoreCallback(state, 'restore');
      expect(control.value).to.equal(edited);
    });

    it('is missing when required and blank, and shows that only after an attempt', async () => {
      const { control, native } = await setUp('required');
      control.value = blank;
      expect([control.validity.valueMissing, control.matches(':state(user-invalid)')]).to.eql([
        true,
        false,
      ]);
      expect([native.checkValidity(), control.matches(':state(user-invalid)')]).to.eql([
        false,
        true,
      ]);
      control.value = edited;
      expect(native.checkValidity()).to.equal(true);
      control.setCustomValidity('No');
      expect([native.checkValidity(), control.validationMessage]).to.eql([false, 'No']);
    });

    it('takes no edit and sends nothing in a disabled fieldset', async () => {
      const { $, control, edit, posted } = await setUp();
      $('fieldset').disabled = true;
      await settled();
      await edit();
      expect([control.value, posted()]).to.eql([initial, null]);
    });

    it('takes no edit while readonly', async () => {
      const { control, edit } = await setUp('readonly');
      await edit();
      expect(control.value).to.equal(initial);
    });

    it('takes its focus and its name from its label, and passes axe', async () => {
      const { root, $, control } = await setUp();
      await click($('label'));
      expect(control.shadowRoot.activeElement.getAttribute('aria-label')).to.equal('Amount');
      await expectAccessible(root);
    });

    it('loses no key to a render that comes before its own listener', async () => {
      const { root, form, control, edit } = await setUp('', 'smart-form');
      form.setErrors({ c: 'No' });
      root.addEventListener('input', () => control.requestUpdate(), true);
      await edit();
      expect([control.value, form.checkValidity()]).to.eql([edited, true]);
    });

    it('works in a <smart-form>', async () => {
      const { form, control, edit, events } = await setUp('', 'smart-form');
      await edit();
      expect(events.map(({ detail }) => detail)).to.eql([{ c: typed }]);
      form.value = {};
      expect(control.value).to.equal(blank);
      form.reset();
      expect(control.value).to.equal(initial);
    });
  });
}

describe('FormControl', () => {
  class Point extends FormControl {
    #limit = 9;
    validate() {
      return this.value?.x > this.#limit ? 'Too far' : '';
    }
    render() {
      return html`<input />`;
    }
  }
  customElements.define('x-point', Point);

  it('holds any JSON, and validates it', async () => {
    const { form, $ } = await mount(
      `<form><smart-form><x-point name="p" value='{"x":1}'></x-point></smart-form></form>`,
    );
    expect([form.value, new FormData($('form')).get('p')]).to.eql([{ p: { x: 1 } }, '{"x":1}']);
    for (const p of ['text', 5, false, [1, { a: null }], null, { x: 10 }]) {
      form.value = { p };
      expect($('x-point').value).to.eql(p);
    }
    expect([form.checkValidity(), form.validationMessage]).to.eql([false, 'Too far']);
  });

  const idioms = {
    field: class extends FormControl {
      value = 0;
    },
    constructor: class extends FormControl {
      constructor() {
        super();
        this.value = 0;
      }
    },
    property: class extends FormControl {
      static properties = { value: { type: Number } };
      value = 0;
    },
  };
  for (const [idiom, element] of Object.entries(idioms)) {
    it(`takes a subclass's ${idiom} for its default`, async () => {
      const tag = `x-by-${idiom}`;
      const { form, $$ } = await mount(
        `<smart-form><${tag} name="a" value="3"></${tag}><${tag} name="b"></${tag}><${tag} name="c"></${tag}></smart-form>`,
      );
      $$(tag)[2].value = 7;
      customElements.define(tag, element);
      expect(form.value).to.eql({ a: 3, b: 0, c: 7 });
      form.value = { a: 9, b: 9, c: 9 };
      form.reset();
      expect(form.value).to.eql({ a: 3, b: 0, c: 0 });
    });
  }

  it('keeps its default when the value is changed in place', async () => {
    const { form, $ } = await mount(
      '<smart-form><x-point name="p" value="[1]"></x-point></smart-form>',
    );
    $('x-point').value.push(2);
    form.reset();
    expect(form.value).to.eql({ p: [1] });
  });

  it('submits its form on Enter in an inner input', async () => {
    const { $ } = await mount(
      '<form onsubmit="return false"><x-point name="p"></x-point><button>Go</button></form>',
    );
    const submits = listen($('form'), 'submit');
    $('x-point').focus();
    await press('Enter');
    expect(submits).to.have.length(1);
  });
});
