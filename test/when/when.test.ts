import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, edit, press, type } from '../support/input.js';
import {
  expectAccessible,
  listen,
  mount,
  mountForm,
  place,
  settled,
  sleep,
  until,
} from '../support/page.js';

const KIND =
  '<select name="kind" aria-label="Kind"><option>person<option>company<option>charity</select>';
const SECTION =
  '<smart-when name="kind" is="company charity"><input name="vat" aria-label="VAT" required></smart-when>';
const shows = (element) => element.checkVisibility();

describe('<smart-when>: conditions', () => {
  const cases: [field: string, condition: string, shown: unknown[], hidden: unknown[]][] = [
    ['<input name="s">', '', ['x', '0', 'false'], ['', '  ']],
    ['<input name="s">', 'is="a b"', ['a', 'b'], ['', 'ab', 'A']],
    ['<input name="s">', 'is="New York"', ['New York'], ['New Jersey']],
    ['<input name="s">', 'is-not="a b"', ['', 'c'], ['a', 'b']],
    ['<input name="s">', 'is=""', [''], ['a']],
    ['<input name="s">', 'is="a b" is-not="b"', ['a'], ['b', 'c']],
    ['<input name="s" type="checkbox">', '', [true], [false]],
    ['<input name="s" type="checkbox">', 'is="false"', [false], [true]],
    [
      '<input type="hidden" name="s" value="0"><input name="s" type="checkbox" value="1">',
      '',
      ['1'],
      ['0'],
    ],
    ['<input name="s" type="checkbox" value="yes" data-unchecked-value="no">', '', ['yes'], ['no']],
    [
      '<input name="s" type="radio" value="a"><input name="s" type="radio" value="b">',
      'is="b"',
      ['b'],
      ['a', null],
    ],
    [
      '<input name="s" type="checkbox" value="a"><input name="s" type="checkbox" value="b">',
      'is="b"',
      [['b'], ['a', 'b']],
      [['a'], []],
    ],
    [
      '<select name="s" multiple><option>a<option>b</select>',
      'is-not="b"',
      [['a'], []],
      [['a', 'b']],
    ],
    ['<input name="s[]"><input name="s[]">', 'is="b"', [['a', 'b']], [['a', '']]],
    ['<smart-number name="s" decimals="2"></smart-number>', 'is="1.50 0"', [1.5, 0], [15, null]],
    ['<smart-number name="s"></smart-number>', '', [0], [null]],
    ['<smart-choice name="s"><option>a</option></smart-choice>', 'is="a own"', ['a', 'own'], ['b']],
    ['<div contenteditable data-name="s"></div>', '', ['x'], ['']],
    [
      '<smart-repeat name="s"><template><p><input name="a"></p></template></smart-repeat>',
      '',
      [[{ a: 'x' }]],
      [[]],
    ],
  ];
  for (const [field, condition, shown, hidden] of cases) {
    it(`follows ${field} with ${condition || 'no values'}`, async () => {
      const { form, $, problems } = await mountForm(
        `<smart-when name="s" ${condition}><input name="x"></smart-when>${field}`,
      );
      for (const s of [...shown, ...hidden, ...shown]) {
        form.value = { s, x: 'in' };
        const expected = shown.includes(s);
        expect([s, shows($('[name=x]')), 'x' in form.value, form.dirty]).to.eql([
          s,
          expected,
          expected,
          false,
        ]);
      }
      await settled();
      expect(problems).to.eql([]);
    });
  }

  it('reaches into a nested form, and follows a chosen file', async () => {
    const { form, $ } = await mountForm(
      `<smart-form name="to"><input name="country"></smart-form><input type="file" name="f">
       <smart-when name="to.country" is="US"><input name="state"></smart-when>
       <smart-when name="f"><input name="caption"></smart-when>`,
    );
    await edit($('[name=country]'), 'US');
    expect(form.value).to.eql({ to: { country: 'US' }, state: '' });
    const files = new DataTransfer();
    files.items.add(new File(['x'], 'x.txt'));
    $('[name=f]').files = files.files;
    expect(form.value.caption).to.equal('');
  });

  it('follows a switch that a script set in silence, and its own attributes', async () => {
    const { form, $ } = await mountForm(KIND + SECTION);
    $('select').value = 'company';
    expect([form.value, form.changes]).to.eql([
      { kind: 'company', vat: '' },
      { kind: 'company', vat: '' },
    ]);
    $('smart-when').is = 'charity';
    expect(form.value).to.eql({ kind: 'company' });
    Object.assign($('smart-when'), { is: null, isNot: 'person' });
    await settled();
    expect(shows($('input'))).to.equal(true);
  });

  it('nests, and takes a hidden switch as blank, in any order', async () => {
    const { form } = await mountForm(
      `<smart-when name="b"><input name="c"></smart-when>
       <smart-when name="a"><input name="b" type="checkbox"><smart-when name="d"><input name="e"></smart-when></smart-when>
       <input name="a" type="checkbox"><input name="d" type="checkbox">`,
    );
    const all = { a: true, b: true, c: 'c', d: true, e: 'e' };
    form.value = all;
    expect(form.value).to.eql(all);
    form.patch({ a: false });
    expect(form.value).to.eql({ a: false, d: true });
    form.patch({ a: true });
    expect([form.value, form.dirty]).to.eql([all, false]);
  });

  it('looks in its own row first, and then outwards, as rows move', async () => {
    const { form, $ } = await mountForm(
      `<input name="gift" type="checkbox" checked><input name="trade" type="checkbox">
       <smart-repeat name="lines"><template><p><input name="gift" type="checkbox">
         <smart-when name="gift"><input name="note"></smart-when>
         <smart-when name="trade"><input name="code"></smart-when></p></template></smart-repeat>`,
    );
    form.value = { gift: true, lines: [{ gift: false }, { gift: true, note: 'Hi' }] };
    $('smart-repeat').move(1, 0);
    $('smart-repeat').add({ gift: true, note: 'New' });
    expect(form.value.lines).to.eql([
      { gift: true, note: 'Hi' },
      { gift: false },
      { gift: true, note: 'New' },
    ]);
    form.patch({ trade: true });
    expect(form.value.lines[1]).to.eql({ gift: false, code: '' });
  });
});

describe('<smart-when>: a person', () => {
  it('gets one event for one click, and finds the text again', async () => {
    const { $, events, form } = await mountForm(
      '<input name="gift" type="checkbox"><smart-when name="gift"><input name="note"></smart-when>',
    );
    await click($('[name=gift]'));
    await press('Tab');
    await type('x');
    await click($('[name=gift]'));
    expect(form.dirty).to.equal(false);
    await click($('[name=gift]'));
    await sleep(60);
    expect(events.map(({ detail, reason }) => [detail, reason])).to.eql(
      [
        { gift: true, note: '' },
        { gift: true, note: 'x' },
        { gift: false },
        { gift: true, note: 'x' },
      ].map((value) => [value, 'edit']),
    );
  });

  it('gets one edit from a picker that fires nothing, or only change', async () => {
    const { $, $$, events } = await mountForm(
      `<input type="hidden" name="kind" value="company">${SECTION}<button type="button">A</button><button type="button">B</button>`,
    );
    const kind = $('[type=hidden]');
    $$('button')[0].onclick = () => (kind.value = 'person');
    $$('button')[1].onclick = () => {
      kind.value = 'charity';
      kind.dispatchEvent(new Event('change', { bubbles: true }));
    };
    for (const button of $$('button')) await click(button);
    await sleep(150);
    expect(events.map(({ detail, reason }) => [detail, reason])).to.eql([
      [{ kind: 'person' }, 'edit'],
      [{ kind: 'charity', vat: '' }, 'edit'],
    ]);
  });

  it('is not stopped by a hidden field, and is by a shown one', async () => {
    const { form, $, root } = await mountForm(
      `${KIND}${SECTION}<smart-when name="kind" is="company"><smart-number name="n" aria-label="N" required></smart-number>
       <div contenteditable data-name="r" data-required></div><smart-repeat name="rows" min="1"></smart-repeat></smart-when><button>Go</button>`,
    );
    const submits = listen(form, 'submit');
    await expectAccessible(root);
    await click($('button'));
    await edit($('select'), 'charity');
    await click($('button'));
    expect([submits.length, document.activeElement]).to.eql([1, $('input')]);
  });

  it('is not stopped by the message of a field that is now hidden', async () => {
    const { form, $ } = await mountForm(`${KIND}${SECTION}<button>Go</button>`);
    const submits = listen(form, 'submit');
    for (const fault of [
      () => form.setErrors({ vat: 'Not registered.' }),
      () => (form.validators = { vat: () => 'Too short.' }),
      () => (form.validators = { vat: async () => 'Unknown.' }),
    ]) {
      form.value = { kind: 'company', vat: 'A' };
      fault();
      form.reportValidity();
      await settled();
      await edit($('select'), 'person');
      await click($('button'));
      expect([submits.splice(0).length, form.errors]).to.eql([1, {}]);
    }
  });

  it('has the focus taken to the switch', async () => {
    const { form, $ } = await mountForm(
      `<input type="radio" name="kind" value="company" checked><input type="radio" name="kind" value="person">${SECTION}`,
    );
    $('[name=vat]').focus();
    await type('x');
    form.value = { kind: 'person' };
    await settled();
    expect([document.activeElement, form.dirty]).to.eql([$('[value=person]'), false]);
  });

  it('has it taken to what follows, if the switch can take none', async () => {
    const { form, $ } = await mountForm(
      `<input name="a"><input type="hidden" name="kind" value="company">
       <smart-when name="kind" is="company"><smart-number name="n"></smart-number></smart-when>
       <input name="b" disabled><input name="c">`,
    );
    $('smart-number').focus();
    form.patch({ kind: 'person' });
    await settled();
    await type('x');
    expect(form.value.c).to.equal('x');
  });
});

describe('<smart-when>: records', () => {
  it('keeps nothing from the last record', async () => {
    const { form, $, events } = await mountForm(
      `${KIND}<smart-when name="kind" is="company"><input name="firm[vat]"><input name="firm[eu]" type="checkbox">
         <smart-number name="staff"></smart-number><div contenteditable data-name="note"></div><input name="fixed" value="F" disabled>
         <smart-repeat name="sites"><template><p><input name="town"></p></template></smart-repeat></smart-when>`,
    );
    const full = {
      kind: 'company',
      firm: { vat: 'A', eu: true },
      staff: 3,
      note: 'N',
      sites: [{ town: 'T' }],
    };
    for (const wasHidden of [false, true]) {
      form.value = full;
      expect(form.value).to.eql(full);
      if (wasHidden) form.patch({ kind: 'charity' });
      form.value = { kind: 'person' };
      await settled();
      expect([form.value, form.dirty, events]).to.eql([{ kind: 'person' }, false, []]);
      form.patch({ kind: 'company' });
      expect([form.value, $('[name=fixed]').value]).to.eql([
        { kind: 'company', firm: { vat: '', eu: false }, staff: null, note: '', sites: [] },
        'F',
      ]);
    }
  });

  it('returns to the markup at a reset, or to the saved record', async () => {
    const { form, $ } = await mountForm(KIND + SECTION);
    form.value = { kind: 'company', vat: 'A' };
    form.reset();
    expect([form.value, $('input').value, form.dirty]).to.eql([{ kind: 'person' }, '', false]);
    form.resetTo = 'saved';
    form.value = { kind: 'company', vat: 'A' };
    await edit($('input'), 'B');
    await edit($('select'), 'person');
    form.reset();
    expect([form.value, form.dirty]).to.eql([{ kind: 'company', vat: 'A' }, false]);
  });

  it('stays clean when the switch comes late', async () => {
    const { form, problems } = place(`<smart-form><input name="a">${SECTION}</smart-form>`);
    form.value = { a: '', kind: 'company', vat: 'A' };
    await undefined;
    form.insertAdjacentHTML('beforeend', KIND);
    await settled();
    expect([form.value, form.dirty, problems]).to.eql([
      { a: '', kind: 'company', vat: 'A' },
      false,
      [],
    ]);
  });

  it('waits for a switch whose tag is not defined yet', async () => {
    const { form, problems } = await mountForm(`${SECTION}<late-switch name="kind"></late-switch>`);
    form.value = { kind: 'company', vat: 'A' };
    await sleep(50);
    customElements.define(
      'late-switch',
      class extends HTMLElement {
        value = '';
      },
    );
    await settled();
    expect([form.value, form.dirty, problems]).to.eql([{ kind: 'company', vat: 'A' }, false, []]);
  });

  it('gives a section that comes late its part', async () => {
    const { form } = await mountForm(KIND);
    form.value = { kind: 'company', vat: 'A' };
    await settled();
    form.insertAdjacentHTML(
      'beforeend',
      `${SECTION}<smart-when name="kind" is="person"><input name="age"></smart-when>`,
    );
    expect([form.value, form.dirty]).to.eql([{ kind: 'company', vat: 'A' }, false]);
  });

  it('loads off the page', async () => {
    const form = document.createElement('smart-form');
    form.innerHTML = SECTION + KIND;
    customElements.upgrade(form);
    form.value = { kind: 'person', vat: 'A' };
    expect(form.value).to.eql({ kind: 'person' });
    place('').root.append(form);
    await settled();
    expect([form.value, form.dirty]).to.eql([{ kind: 'person' }, false]);
  });
});

describe('<smart-when>: namesakes', () => {
  const STATE = `<smart-when name="country" is="US"><select name="state"><option><option>CA</select></smart-when>
    <smart-when name="country" is-not="US"><input name="state"></smart-when><input name="country">`;

  it('lets fields in different sections stand in for each other', async () => {
    const { form, $, problems } = await mountForm(STATE);
    for (const record of [
      { state: 'CA', country: 'US' },
      { state: 'Bayern', country: 'DE' },
      { state: 'CA', country: 'IT' },
      { state: 'CA', country: 'US' },
    ]) {
      form.value = record;
      expect([form.value, form.dirty]).to.eql([record, false]);
    }
    await edit($('input[name=country]'), 'FR');
    expect(form.value.state).to.equal('');
    form.patch({ country: 'US', state: '' });
    form.merge({ country: 'US', state: 'CA' });
    expect([form.value, problems]).to.eql([{ state: '', country: 'US' }, []]);
  });

  it('does so for the value in the markup', async () => {
    const { form, problems } = await mountForm(STATE, `value='{"country":"DE","state":"Bayern"}'`);
    expect([form.value, form.dirty, problems]).to.eql([
      { state: 'Bayern', country: 'DE' },
      false,
      [],
    ]);
  });

  it('does so in new rows, and for a switch that is itself such a field', async () => {
    const { form, problems } = await mountForm(
      `<smart-repeat name="to"><template><p>
         <smart-when name="state" is="CA"><input name="zone"></smart-when>
         <smart-when name="state" is-not="CA"><input name="zone"></smart-when>${STATE}</p></template></smart-repeat>`,
    );
    const to = [
      { zone: '1', state: 'CA', country: 'US' },
      { zone: '2', state: 'Tirol', country: 'AT' },
    ];
    for (const rows of [to, to.toReversed()]) {
      form.value = { to: rows };
      expect([form.value.to, problems]).to.eql([rows, []]);
    }
  });

  it('adds options to a radio group and to a list of boxes', async () => {
    const { form, $, problems } = await mountForm(
      `<input type="radio" name="plan" value="a"><input type="checkbox" name="with" value="a">
       <smart-when name="kind" is="company"><input type="radio" name="plan" value="b"><input type="checkbox" name="with" value="b"></smart-when>${KIND}`,
    );
    const record = { plan: 'b', with: ['a', 'b'], kind: 'company' };
    form.value = record;
    expect([form.value, problems]).to.eql([record, []]);
    await edit($('select'), 'person');
    expect(form.value).to.eql({ plan: null, with: ['a'], kind: 'person' });
    form.value = { plan: 'a', with: [], kind: 'person' };
    await edit($('select'), 'company');
    expect(form.value).to.eql({ plan: 'a', with: [], kind: 'company' });
  });
});

describe('<smart-when>: disabled fields', () => {
  const FIELDS = '<input name="x"><smart-number name="y"></smart-number>';
  const ways = {
    property: (field, on) => (field.disabled = on),
    toggleAttribute: (field, on) => field.toggleAttribute('disabled', on),
    setAttribute: (field, on) =>
      on ? field.setAttribute('disabled', '') : field.removeAttribute('disabled'),
  };
  for (const [name, disable] of Object.entries(ways)) {
    it(`follows the page's ${name}, whether it came before the hiding or during it`, async () => {
      const { form, $$ } = await mountForm(
        `<input type="checkbox" name="on" checked><smart-when name="on">${FIELDS}</smart-when>`,
      );
      const fields = $$('smart-when > *');
      for (const steps of [
        [true, true],
        [true, false],
        [false, true],
        [false, false],
      ]) {
        for (const field of fields) disable(field, steps[0]);
        form.patch({ on: false });
        for (const field of fields) if (steps[0] !== steps[1]) disable(field, steps[1]);
        expect([form.value, fields.map((field) => field.matches(':disabled'))]).to.eql([
          { on: false },
          [true, true],
        ]);
        form.patch({ on: true });
        expect([steps, fields.map((field) => field.disabled), 'x' in form.value]).to.eql([
          steps,
          [steps[1], steps[1]],
          !steps[1],
        ]);
      }
      expect(Object.getOwnPropertyNames(fields[0])).to.eql([]);
    });
  }

  it('is not confused by a form that is disabled meanwhile', async () => {
    const { form, $$ } = await mountForm(
      `<input type="checkbox" name="on"><smart-when name="on">${FIELDS}</smart-when>`,
    );
    const states = () => $$('smart-when > *').map((field) => field.matches(':disabled'));
    form.disabled = true;
    await settled();
    form.disabled = false;
    await settled();
    expect([form.value, states()]).to.eql([{ on: false }, [true, true]]);
    form.disabled = true;
    form.patch({ on: true });
    await settled();
    expect(states()).to.eql([true, true]);
    form.disabled = false;
    expect([form.value, states()]).to.eql([{ on: true, x: '', y: null }, [false, false]]);
  });

  it('lets a picker that starts while it is hidden start enabled', async () => {
    const { form, $ } = await mountForm(KIND + SECTION);
    const input = $('input');
    // Tom Select, Choices, Tagify and flatpickr each take over the state that they find.
    const face = input.insertAdjacentElement('afterend', document.createElement('input'));
    face.disabled = input.disabled = input.disabled || input.hasAttribute('disabled');
    await settled();
    expect(input.matches(':disabled')).to.equal(true);
    await edit($('select'), 'company');
    expect([form.value, face.matches(':disabled')]).to.eql([{ kind: 'company', vat: '' }, false]);
  });

  it('works in a copy of a page that had it hidden', async () => {
    const first = await mountForm(KIND + SECTION);
    const { form, $ } = await mount(first.root.innerHTML);
    await edit($('select'), 'company');
    expect([form.value, $('input').disabled]).to.eql([{ kind: 'company', vat: '' }, false]);
  });

  it('hides the fields that are slotted into it', async () => {
    const { $ } = await mount('<div><input name="vat" required></div>');
    const shadow = $('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = `<smart-form>${KIND}<smart-when name="kind" is="company"><slot></slot></smart-when></smart-form>`;
    await settled();
    const form = shadow.firstChild;
    expect([form.value, form.checkValidity(), $('input').matches(':disabled')]).to.eql([
      { kind: 'person' },
      true,
      true,
    ]);
  });
});

describe('<smart-when>: problems', () => {
  it('names an unknown switch, once for all rows', async () => {
    const { form, problems } = await mountForm(
      '<smart-repeat name="r" min="3"><template><p><input name="a"><smart-when name="knid"><input name="b"></smart-when></p></template></smart-repeat>',
    );
    await until(() => problems.length);
    form.value = { r: [{}, {}, {}, {}] };
    await sleep(50);
    expect(problems.map(({ code }) => code)).to.eql(['unknown-path']);
    expect(problems[0].message).to.contain('"knid" is the name of no field');
  });

  it('tells of conditions that depend on each other, and hides nothing', async () => {
    const { form, problems, codes } = await mountForm(
      `<smart-when name="b"><input name="a"></smart-when><smart-when name="a"><input name="b"></smart-when>
       <smart-when name="c"><input name="c"></smart-when>`,
    );
    await until(() => problems.length);
    expect([form.value, codes()]).to.eql([
      { a: '', b: '', c: '' },
      ['circular', 'circular', 'circular'],
    ]);
  });

  it('tells of a missing name, and of a missing form', async () => {
    const { codes } = await mount(
      '<smart-form><smart-when></smart-when></smart-form><smart-when name="a"></smart-when>',
    );
    await until(() => codes().length > 1);
    expect(codes().sort()).to.eql(['bad-option', 'no-form']);
  });
});
