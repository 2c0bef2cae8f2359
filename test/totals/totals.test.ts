import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { mountAutosave } from '../support/autosave.js';
import { click, edit, press, type } from '../support/input.js';
import { listen, mount, mountForm, settled, sleep, until } from '../support/page.js';

const INVOICE = `
  <smart-number name="due" display decimals="2" sum="subtotal tax -discount"></smart-number>
  <smart-repeat name="lines" destroy="_destroy"><template><p>
    <input type="hidden" name="id"><input type="number" name="qty"><smart-number name="price"></smart-number>
    <smart-number name="total" display decimals="2" product="qty price"></smart-number>
    <button data-repeat="remove">Remove</button>
  </p></template></smart-repeat>
  <smart-number name="subtotal" display decimals="2" sum="lines[].total"></smart-number>
  <smart-number name="rate" percent></smart-number>
  <smart-number name="tax" display decimals="2" product="subtotal rate"></smart-number>
  <input name="discount">`;

const record = () => ({
  lines: [
    { id: '1', qty: 3, price: 19.99 },
    { id: '2', qty: 1, price: 0.335 },
  ],
  rate: 0.2,
  discount: '',
});
const figures = ({ value }) => [
  value.lines.map(({ total }) => total),
  value.subtotal,
  value.tax,
  value.due,
];
const LOADED = [[59.97, 0.34], 60.31, 12.06, 72.37];

async function invoice(attributes = '') {
  const page = await mountForm(INVOICE, attributes);
  page.form.value = record();
  return page;
}

describe('sum and product', () => {
  const cases: [fields: string, formula: string, result: string][] = [
    ['<input name="a" value="0.1"><input name="b" value="0.2">', 'sum="a b"', '0.3'],
    [
      '<input type="hidden" name="a" value="9007199254740993"><smart-number name="b" value="0.01"></smart-number>',
      'sum="a b"',
      '9007199254740993.01',
    ],
    [
      '<input type="number" name="a" value="9007199254740993"><select name="b"><option>3</select>',
      'product="a b"',
      '27021597764222979',
    ],
    ['<input name="a" value="1e-7"><input name="b" value=" 2 ">', 'product="-a b"', '-0.0000002'],
    [
      '<input name="a" value="1.005"><input name="b" value="1">',
      'product="a b" decimals="2" rounding="halfEven"',
      '1.00',
    ],
    [
      '<input name="a" value="1.02"><input name="b" value="0.01">',
      'sum="a b" rounding-increment="0.05"',
      '1.05',
    ],
    ['<input name="a" value="5"><input name="b">', 'sum="a -b"', '5'],
    ['<input name="a" value="5"><input name="b">', 'product="a b"', ''],
    ['<input name="a" value="5"><input name="b">', 'product="a b" when-empty="zero"', '0'],
    ['<input name="a" value="5"><input name="b" value="1,5">', 'sum="a b" when-empty="zero"', ''],
    ['<input name="a" value="5"><input name="b" value="0x10">', 'sum="a b"', ''],
    ['<input name="a" value="5"><input name="b" type="checkbox" checked>', 'sum="a b"', ''],
    [
      '<input name="a" value="5" disabled><input name="b:number" value="2">',
      'sum="a b:number"',
      '7',
    ],
    ['<input name="a[]" value="1"><input name="a[]" value="2">', 'sum="a[] a a[1]"', '8'],
    [
      '<input type="checkbox" name="a" value="1" checked><input type="checkbox" name="a" value="2"><input type="checkbox" name="a" value="4" checked>',
      'sum="a"',
      '5',
    ],
    [
      '<input type="radio" name="a[b]" value="1"><input type="radio" name="a[b]" value="2" checked>',
      'sum="a.b"',
      '2',
    ],
    [
      '<smart-repeat name="r"><template><p><input name="x"></p></template></smart-repeat>',
      'sum="r[].x"',
      '0',
    ],
    [
      '<input name="a" value="1e999"><smart-number name="b" product="a a"></smart-number>',
      'sum="b"',
      '',
    ],
  ];
  for (const [fields, formula, result] of cases) {
    it(`gives "${result}" for ${formula} of ${fields}`, async () => {
      const { $, form, problems } = await mountForm(
        `<smart-number id="r" display ${formula}></smart-number>${fields}`,
      );
      await sleep(10);
      expect([$('#r').value, form.dirty, problems]).to.eql([result, false, []]);
    });
  }

  it('adds the lines as they are rounded, in the tick of the load', async () => {
    const { form, events, $ } = await invoice();
    expect([figures(form), form.dirty]).to.eql([LOADED, false]);
    await settled();
    expect([events, $('[name=due]').shadowRoot.textContent]).to.eql([[], '72.37']);
  });

  it('gives one event for a key, and is current for the page’s own listeners', async () => {
    const { form, events, $ } = await invoice();
    const heard = [];
    form.addEventListener('input', () => heard.push($('[name=due]').value));
    $('[name=discount]').focus();
    await type('2');
    expect([heard, events.map(({ detail }) => detail.due)]).to.eql([['70.37'], [70.37]]);
    await press('Backspace');
    expect(form.dirty).to.equal(false);
  });

  it('follows what a script does in silence, to fields, rows and attributes', async () => {
    const { form, $ } = await invoice();
    $('[type=number]').value = 1;
    expect(form.changes.subtotal).to.equal(20.33);
    $('smart-repeat').add({ qty: 2, price: 5 });
    expect($('smart-repeat').value[2].total).to.equal(10);
    expect(form.changes.subtotal).to.equal(30.33);
    $('[name="lines[1][total]"]').decimals = 3;
    $('[name=due]').sum = 'lines[].total';
    $('[name=due]').decimals = 3;
    expect(form.value.due).to.equal(30.325);
  });

  it('is dirty in its totals too after a script adds a row', async () => {
    const { form, $ } = await invoice();
    $('smart-repeat').add({ qty: 2, price: 5 });
    await settled();
    expect(Object.keys(form.changes).sort()).to.eql(['due', 'lines', 'subtotal', 'tax']);
  });

  it('takes a field from outside the row, and adds rows within rows', async () => {
    const { form } = await mountForm(
      `<input name="rate"><smart-repeat name="jobs"><template><div>
         <smart-repeat name="days"><template><p><input name="hours"></p></template></smart-repeat>
         <smart-number name="hours" sum="days[].hours"></smart-number><smart-number name="pay" product="hours rate"></smart-number>
       </div></template></smart-repeat><smart-number name="all" sum="jobs[].days[].hours"></smart-number>`,
    );
    form.value = {
      rate: 10,
      jobs: [{ days: [{ hours: 1 }, { hours: 2.5 }] }, { days: [{ hours: 4 }] }],
    };
    expect([form.value.jobs.map(({ pay }) => pay), form.value.all]).to.eql([[35, 40], 7.5]);
  });

  it('is blank, all the way up, while an operand doesn’t parse', async () => {
    const { form, $ } = await invoice();
    const BLANK = [[null, 0.34], null, null, null];
    $('[type=number]').focus();
    await press('End');
    await type('e');
    expect(figures(form)).to.eql(BLANK);
    await press('Backspace');
    expect(figures(form)).to.eql(LOADED);
    form.patch({ lines: { 0: { price: 'ask' } } });
    expect(figures(form)).to.eql(BLANK);
    await edit($('[name$="[price]"]'), '');
    expect(figures(form)).to.eql([[null, 0.34], 0.34, 0.07, 0.41]);
  });

  it('is blank while a repeat has rows that it can’t show', async () => {
    const { form, $ } = await mountForm(INVOICE);
    $('smart-repeat').max = 1;
    form.value = record();
    expect(form.value.subtotal).to.equal(null);
  });

  it('leaves out a row that is marked for destruction', async () => {
    const { form, $, events } = await invoice();
    await click($('button'));
    expect([figures(form), events.length]).to.eql([[[59.97, 0.34], 0.34, 0.07, 0.41], 1]);
    form.value = record();
    expect(figures(form)).to.eql(LOADED);
    form.value = {
      ...record(),
      lines: [record().lines[0], { ...record().lines[1], _destroy: '1' }],
    };
    expect([form.value.subtotal, form.dirty]).to.eql([59.97, false]);
  });

  it('leaves out hidden sections, and can itself decide one', async () => {
    const { form } = await mountForm(
      `<smart-when name="sum" is="12"><input name="dozen"></smart-when>
       <smart-number name="sum" sum="a b"></smart-number><smart-number name="product" product="a b"></smart-number>
       <input name="a"><smart-when name="on"><input name="b"></smart-when><input type="checkbox" name="on">`,
    );
    form.value = { a: '10', b: '2', on: true, dozen: 'd' };
    expect(form.value).to.eql({ dozen: 'd', sum: 12, product: 20, a: '10', b: '2', on: true });
    form.patch({ on: false, b: 'words' });
    expect(form.value).to.eql({ sum: 10, product: null, a: '10', on: false });
  });

  it('takes the one that shows, of namesakes in sections', async () => {
    const { form } = await mountForm(
      `<input type="checkbox" name="own"><smart-number name="twice" sum="n n"></smart-number>
       <smart-when name="own"><input name="n"></smart-when>
       <smart-when name="own" is="false"><smart-number name="n" product="a a"></smart-number></smart-when><input name="a">`,
    );
    form.value = { own: true, n: '5', a: '3' };
    expect(form.value).to.eql({ own: true, twice: 10, n: '5', a: '3' });
    form.value = { own: false, n: '5', a: '3' };
    expect(form.value).to.eql({ own: false, twice: 18, n: 9, a: '3' });
  });

  it('updates one line and the totals for a key, in 2,000 rows', async function () {
    this.timeout(120_000);
    const { form, $$ } = await mountForm(INVOICE);
    form.value = {
      ...record(),
      lines: Array.from({ length: 2000 }, () => ({ qty: 1, price: 0.1 })),
    };
    await settled();
    const updated = new Set();
    for (const result of $$('[display]')) {
      // Whatever is recomputed is asked for its formula.
      const { sum } = result;
      Object.defineProperty(result, 'sum', { get: () => (updated.add(result.name), sum) });
    }
    await edit($$('[type=number]')[1000], '2');
    expect([...updated].sort()).to.eql(['due', 'lines[1000][total]', 'subtotal', 'tax']);
    expect(form.value.subtotal).to.equal(200.1);
  });
});

describe('a result and records', () => {
  for (const attributes of ['', 'lossless']) {
    it(`ignores what a record says of it (${attributes || 'plain'})`, async () => {
      const { form, problems } = await invoice(attributes);
      form.value = { ...record(), due: 1, tax: 'none', subtotal: null };
      form.patch({ due: 2 });
      await settled();
      expect([figures(form), form.dirty, problems]).to.eql([LOADED, false, []]);
    });
  }

  it('follows a reset, and ignores an assignment', async () => {
    const { form, $ } = await invoice();
    $('[name=due]').value = 5;
    expect(figures(form)).to.eql(LOADED);
    form.reset();
    expect([figures(form), form.dirty]).to.eql([[[], 0, null, 0], false]);
  });

  it('follows a merge, with no conflict of its own', async () => {
    const { form, $ } = await invoice();
    const conflicts = listen(form, 'conflict');
    form.merge({ rate: 0.1 });
    expect([form.value.due, form.dirty]).to.eql([66.34, false]);
    await edit($('[name=discount]'), '1');
    form.merge({ rate: 0, tax: 0, due: 60.31 });
    expect([form.value.due, conflicts]).to.eql([59.31, []]);
  });

  it('stays clean when an operand comes late', async () => {
    const { form } = await mountForm(
      '<input name="a"><smart-number name="n" sum="a b"></smart-number>',
    );
    form.value = { a: '1', b: '2' };
    await settled();
    form.insertAdjacentHTML('beforeend', '<input name="b">');
    expect([form.value.n, form.dirty]).to.eql([3, false]);
  });

  it('is saved once, though the server rounds otherwise', async () => {
    const { form, $, server, reaches } = await mountAutosave({
      fields: INVOICE,
      attributes: 'scope="modified" reply="merge"',
      replies: [{ json: { discount: '1', due: 71 } }],
    });
    form.value = record();
    await edit($('[name=discount]'), '1');
    await reaches('saved');
    await sleep(100);
    expect([await server.bodies(), form.dirty]).to.eql([[{ discount: '1', due: 71.37 }], false]);
  });

  it('is worked out anew when a draft is restored over a newer record', async () => {
    const options = {
      fields: INVOICE,
      attributes: `draft="totals-${Math.random()}"`,
      hasServer: false,
    };
    const first = await mountAutosave(options);
    first.form.value = record();
    await edit(first.$('[name=discount]'), '1');
    await first.reaches('saved');
    first.root.remove();

    const { form, autosave } = await mountAutosave(options);
    const conflicts = listen(form, 'conflict');
    form.value = { ...record(), rate: 0 };
    await settled();
    await until(() => autosave.shadowRoot.querySelector('button'));
    autosave.restoreDraft();
    expect([form.value.due, conflicts]).to.eql([59.31, []]);
    autosave.discardDraft();
  });

  it('is posted by a native form, current even after a silent change', async () => {
    const { $, form } = await mount(`<form><smart-form>${INVOICE}</smart-form></form>`);
    const posted = (name) => new FormData($('form')).getAll(name);
    form.value = record();
    expect(posted('due')).to.eql(['72.37']);
    $('[type=number]').value = 1;
    expect([posted('lines[0][total]'), posted('due')]).to.eql([['19.99'], ['24.40']]);
  });
});

describe('a result’s problems', () => {
  const cases = [
    [
      '<smart-number name="r" sum="a shiping"></smart-number>',
      'unknown-path',
      '"r" is blank, as "shiping"',
    ],
    ['<smart-number name="r" sum="a.b"></smart-number>', 'unknown-path', '"a.b"'],
    ['<smart-number name="r" product="a 2"></smart-number>', 'unknown-path', '"2"'],
    [
      '<input name="l[0][x]" value="1"><smart-number name="r" sum="l"></smart-number>',
      'unknown-path',
      '"l"',
    ],
    ['<smart-number name="r" sum="a r"></smart-number>', 'circular', 'depends on itself'],
    [
      '<smart-number name="r" sum="b"></smart-number><smart-when name="r"><input name="b"></smart-when>',
      'circular',
      'depends on itself',
    ],
    [
      '<smart-number name="r" sum="a" product="a"></smart-number>',
      'bad-option',
      'both sum and product',
    ],
  ];
  for (const [fields, code, words] of cases) {
    it(`is blank, and says why, for ${fields}`, async () => {
      const { form, problems } = await mountForm(
        `<input name="a" value="1">${fields}<smart-number name="next" sum="r a"></smart-number>`,
      );
      await until(() => problems.length);
      expect([form.value.r, form.value.next, problems[0].code]).to.eql([null, null, code]);
      expect(problems[0].message).to.contain(words);
    });
  }

  it('says that it needs a form', async () => {
    const { problems } = await mount('<smart-number sum="a"></smart-number>');
    await until(() => problems.length);
    expect(problems[0].message).to.contain('needs a <smart-form>');
  });
});
