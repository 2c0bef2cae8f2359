import { expect } from '@open-wc/testing';
import '../../src/index.js';
import '../support/design-systems.bundle.js';
import { click, pick, press, type } from '../support/input.js';
import { listen, mount, mountForm, sleep, until } from '../support/page.js';

const items = (tag, attributes = () => '') =>
  ['1', '2']
    .map((value) => `<${tag} value="${value}" ${attributes(value)}>Item ${value}</${tag}>`)
    .join('');

const typing = async (control) => (await click(control), type('7'));
const clicking = (control) => click(control, 0.3);
const clickingLast = (control) =>
  click([...control.parentNode.querySelectorAll('[value="2"]')].pop(), 0.01);
const picking = (control) => pick(control, control.lastElementChild);
const sliding = async (control) => (control.focus(), press('ArrowRight'));

// Each row: the markup, its blank value, an action and its result, and a value to populate.
const shoelaceLike = (p, slider, none) => ({
  text: [`<${p}-input name="f" required></${p}-input>`, '', typing, '7', 'x'],
  number: [`<${p}-input name="f" type="number" required></${p}-input>`, null, typing, 7, 15],
  checkbox: [`<${p}-checkbox name="f" required>Yes</${p}-checkbox>`, false, clicking, true, true],
  switch: [`<${p}-switch name="f" required>Yes</${p}-switch>`, false, clicking, true, true],
  radios: [
    `<${p}-radio-group name="f" required>${items(`${p}-radio`)}</${p}-radio-group>`,
    none,
    clickingLast,
    '2',
    '1',
  ],
  select: [
    `<${p}-select name="f" required>${items(`${p}-option`)}</${p}-select>`,
    none,
    picking,
    '2',
    '1',
  ],
  'multi-select': [
    `<${p}-select name="f" multiple required>${items(`${p}-option`)}</${p}-select>`,
    [],
    picking,
    ['2'],
    ['1', '2'],
  ],
  slider: [`<${p}-${slider} name="f" value="0"></${p}-${slider}>`, 0, sliding, 1, 40],
});

const SYSTEMS = {
  Shoelace: [
    shoelaceLike('sl', 'range', ''),
    '<sl-button type="submit" name="b" value="1"><sl-icon name="x" library="system"></sl-icon>Go</sl-button>',
    'sl-input',
  ],
  'Web Awesome': [
    shoelaceLike('wa', 'slider', null),
    '<wa-button type="submit" name="b" value="1"><wa-icon name="x"></wa-icon>Go</wa-button>',
    'wa-input',
  ],
  'Material Web': [
    {
      text: [
        '<md-outlined-text-field name="f" required></md-outlined-text-field>',
        '',
        typing,
        '7',
        'x',
      ],
      number: [
        '<md-outlined-text-field name="f" type="number" required></md-outlined-text-field>',
        null,
        typing,
        7,
        15,
      ],
      checkbox: ['<md-checkbox name="f" required></md-checkbox>', false, clicking, true, true],
      switch: ['<md-switch name="f" required></md-switch>', false, clicking, true, true],
      radios: [
        items('md-radio', () => 'name="f" required'),
        null,
        (first) => click(first.nextSibling),
        '2',
        '1',
      ],
      select: [
        `<md-outlined-select name="f" required>${items('md-select-option')}</md-outlined-select>`,
        '',
        picking,
        '2',
        '1',
      ],
      slider: ['<md-slider name="f" value="0"></md-slider>', 0, sliding, 1, 40],
    },
    '<md-filled-button name="b" value="1">Go</md-filled-button><md-icon-button name="i" type="button"></md-icon-button>',
    'md-outlined-text-field',
  ],
};

for (const [system, [controls, button, input]] of Object.entries(SYSTEMS)) {
  describe(system, () => {
    for (const [kind, [markup, blank, act, acted, given]] of Object.entries(controls)) {
      it(`${kind} is read, validated, populated and reset`, async () => {
        const { form, events, problems } = await mountForm(markup);
        const state = async () => (
          await sleep(60),
          [form.value.f, form.checkValidity(), form.dirty]
        );
        const blankState = [blank, kind === 'slider', false];
        expect(await state()).to.eql(blankState);
        await act(form.firstChild);
        expect(await state()).to.eql([acted, true, true]);
        expect(events.map(({ detail, reason }) => [detail, reason])).to.eql([
          [{ f: acted }, 'edit'],
        ]);
        form.value = {};
        expect(await state()).to.eql(blankState);
        form.value = { f: given };
        expect(await state()).to.eql([given, true, false]);
        expect(events).to.have.length(1);
        // A control that has reflected its value is looked at afresh.
        form.append(document.createElement('p'));
        form.reset();
        expect(await state()).to.eql(blankState);
        expect(problems).to.eql([]);
      });
    }

    it('submits once by its button and once by Enter, and its buttons are no fields', async () => {
      const { form } = await mountForm(`<${input} name="f"></${input}>${button}`);
      const submits = listen(form, 'submit');
      await click(form.children[1]);
      await click(form.firstChild);
      await press('Enter');
      await sleep(100);
      expect([submits.length, form.value]).to.eql([2, { f: '' }]);
    });

    it("keeps a select's value until its option arrives", async () => {
      const { form, codes } = await mountForm(controls.select[0]);
      form.value = { f: 3 };
      await sleep(100);
      expect(`${form.value.f}`).to.equal('3');
      const option = document.createElement(form.firstChild.firstChild.localName);
      option.setAttribute('value', '3');
      form.firstChild.append(option);
      await until(() => option.selected);
      expect([form.value.f, form.dirty, codes().length < 2]).to.eql(['3', false, true]);
    });

    it('keeps words that its number field would drop', async () => {
      const { form, codes, events } = await mountForm(controls.number[0]);
      form.value = { f: 'n/a' };
      await sleep(100);
      expect([form.value, codes(), events.length]).to.eql([{ f: 'n/a' }, ['unfit-value'], 0]);
    });

    it('fills selects in new rows, and empties one in the same tick', async () => {
      const { form, problems } = await mountForm(
        `${controls.select[0]}<smart-repeat name="l"><template><div>${controls.select[0]}</div></template></smart-repeat>`,
      );
      form.value = { f: '1' };
      form.value = { l: [{ f: 1 }, { f: '2' }] };
      await sleep(200);
      expect([form.value, form.dirty, problems]).to.eql([
        { f: controls.select[1], l: [{ f: '1' }, { f: '2' }] },
        false,
        [],
      ]);
    });

    it('is sent only as JSON from a named form, beside an outside namesake', async () => {
      const { $ } = await mount(
        `<form><smart-form name="o"><${input} name="f" value="in"></${input}></smart-form><input name="f" value="out"></form>`,
      );
      expect([...new FormData($('form'))]).to.eql([
        ['o', '{"f":"in"}'],
        ['f', 'out'],
      ]);
    });

    if (controls['multi-select']) {
      it('loads a multi-select cleanly in another order than its options', async () => {
        const select = controls['multi-select'][0];
        const { form, events, codes, $, $$ } = await mountForm(
          `${select}<smart-repeat name="l"><template><div>${select}</div></template></smart-repeat>`,
        );
        form.value = { f: ['2', '1'], l: [{ f: [2, 1] }] };
        const loaded = form.value;
        await until(() => $$('[value]').filter((option) => option.selected).length === 4);
        await sleep(200);
        expect([form.value, form.dirty, events, codes()]).to.eql([loaded, false, [], []]);
        $('[name=f]').value = ['1'];
        expect(form.value.f).to.eql(['1']);
      });

      it("posts a multi-select under its row's new name", async () => {
        const { $ } = await mount(
          `<form><smart-repeat name="l"><template><div>${controls['multi-select'][0]}</div></template></smart-repeat></form>`,
        );
        $('smart-repeat').value = [{ f: ['1'] }, { f: ['2'] }];
        await sleep(100);
        $('smart-repeat').removeAt(0);
        await sleep(100);
        expect([...new FormData($('form'))]).to.eql([['l[0][f]', '2']]);
      });
    }

    it('starts pristine with a preselected option', async () => {
      const markup = controls.select[0]
        .replace('value="2"', 'value="2" selected')
        .replace('required', system === 'Shoelace' ? 'value="2"' : '');
      const { form, events } = await mountForm(markup);
      await sleep(100);
      expect([form.value, form.dirty, events.length]).to.eql([{ f: '2' }, false, 0]);
    });
  });
}

describe("Shoelace's clear button", () => {
  it('gives one serialized', async () => {
    const { form, events } = await mountForm('<sl-input name="f" value="x" clearable></sl-input>');
    await click(form.firstChild.shadowRoot.querySelector('[part=clear-button]'));
    expect(events.map(({ detail }) => detail)).to.eql([{ f: '' }]);
  });
});
