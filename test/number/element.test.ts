import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, compose, engine, paste, press, type } from '../support/input.js';
import { expectAccessible, listen, mountForm, settled } from '../support/page.js';

const cases = await (await fetch('/test/cases/number.json')).json();

async function setUp(attributes = '', value?) {
  const page = await mountForm(
    `<div lang="en-US"><smart-number name="n" aria-label="Amount" ${attributes}></smart-number><input aria-label="Next"></div>`,
  );
  const number = page.$('smart-number');
  if (value !== undefined) number.value = value;
  await settled();
  const input = number.shadowRoot.querySelector('[part=input]');
  input?.focus();
  const shown = () =>
    `${input.value.slice(0, input.selectionStart)}|${input.value.slice(input.selectionEnd)}`;
  return {
    ...page,
    number,
    input,
    shown,
    message: () => number.shadowRoot.querySelector('[part=message]')?.textContent ?? '',
  };
}

describe('the number cases', () => {
  for (const example of cases) {
    it(example.title, async () => {
      const { number, input } = await setUp(example.attrs, example.set);
      if (example.type) await type(example.type);
      if (example.keys) await press(...example.keys);
      if (example.paste) await paste(example.paste);
      await press('Tab');
      expect([number.value, input.value]).to.eql([example.value, number.formatted]);
      if (example.formatted)
        expect(number.formatted.replace(/\s/g, ' ')).to.equal(example.formatted);
    });
  }
});

describe('typing in <smart-number>', () => {
  const right = (count) => ['Home', ...Array(count).fill('ArrowRight')];
  const examples = [
    ['in the middle', '', '123456', [...right(2), '9'], '1,29|3,456'],
    ['Backspace across a separator', '', '1234', [...right(2), 'Backspace'], '|234'],
    ['Delete across a separator', '', '1234', [...right(1), 'Delete'], '1|34'],
    [
      'over a selection',
      '',
      '123456',
      [...right(2), 'Shift+ArrowRight', 'Shift+ArrowRight', 'Shift+ArrowRight', '0'],
      '12,0|56',
    ],
    ['the same digit over a selection', '', '-5', ['Control+a', '5'], '5|'],
    ['a minus anywhere', 'currency="USD"', '12', [...right(2), '-'], '-$1|2.00'],
    ['a minus over everything', '', '12', ['Control+a', '-', '3'], '-3|'],
    ['Backspace on the sign', 'currency="USD"', '-12', [...right(2), 'Backspace'], '$|12.00'],
    ['behind the symbol', 'percent', '0.1', ['End', '5'], '105|%'],
    [
      'the decimal key of the pad',
      'locale="de-DE"',
      '1',
      ['End', engine === 'chromium' ? 'Shift+NumpadDecimal' : 'NumpadDecimal', '2', '3', '4'],
      '1,234|',
    ],
    ['alt-decimal', 'locale="de-DE" alt-decimal="."', '1', ['End', '.', '2', '3', '4'], '1,234|'],
    ['a denied leading zero', 'leading-zeros="deny"', '', ['0', '0', '7'], '7|'],
    [
      'digits after the unit',
      'symbol="h" symbol-position="after"',
      '',
      ['1', 'h', '3', '0'],
      '1|h',
    ],
    ['a step finer than the rounding', 'step="0.001" decimals="2"', '1', ['ArrowUp'], '1.01|'],
    ['arrow keys', 'step="0.1"', '0.1', ['ArrowUp', 'ArrowUp'], '0.3|'],
    ['clearing under a minimum', 'min="50" currency="USD"', '60', ['Control+a', 'Delete'], '|'],
    ['with brackets', 'negative-brackets="()"', '-5', ['End', '0'], '-50|'],
    [
      'the initial text',
      'keep-initial value="1234.5" decimals="2"',
      undefined,
      [...right(3), '9'],
      '12,39|4.5',
    ],
  ];
  for (const [title, attributes, value, keys, expected] of examples) {
    it(title, async () => {
      const { shown } = await setUp(attributes, value);
      await press(...keys);
      expect(shown()).to.equal(expected);
    });
  }

  it('takes a dot before the comma of a Spanish amount as the decimal mark', async () => {
    const { number, input, message } = await setUp('locale="es-ES" decimals="2"', '12');
    await press(...right(2));
    await type('.9');
    await press('Tab');
    expect([number.value, input.value, message()]).to.eql(['12.90', '12,90', '']);
  });

  it('keeps the decimals when a mark before them proves to be a group separator', async () => {
    const { shown, message } = await setUp('currency="USD"', '1.5');
    await press(...right(2));
    await type(',000');
    expect([shown(), message()]).to.eql(['$1,000|.50', '']);
  });

  it('refuses a second decimal mark, and still says so after the next key', async () => {
    const { shown, message } = await setUp();
    await type('1.2.3');
    expect([shown(), message()]).to.eql(['1.23|', '“.” can’t be used in this number.']);
  });

  it('refuses the digits after a stray mark, until the caret moves', async () => {
    const { shown, message } = await setUp();
    await type('1.2,3');
    expect([shown(), message()]).to.eql([
      '1.2|',
      '“3” could mean more than one amount here. Please type the number.',
    ]);
    await press('Home', '4');
    expect(shown()).to.equal('4|1.2');
  });

  it('refuses a letter, and still says so after the next key', async () => {
    const { shown, message } = await setUp();
    await type('1.2x3');
    expect([shown(), message()]).to.eql(['1.23|', '“x” can’t be used in this number.']);
  });

  it('takes "12,-" for no negative amount', async () => {
    const { number, message } = await setUp('locale="de-DE"');
    await type('12,-');
    expect([number.value, message() !== '']).to.eql(['12', true]);
  });

  it('undoes and redoes, with input events', async () => {
    const { number, shown } = await setUp('', '123');
    await press('End', '4', '5');
    const inputs = listen(number, 'input');
    await press('Control+z', 'Control+z', 'Control+y');
    expect([shown(), number.value, inputs.length]).to.eql(['1,234|', '1234', 3]);
  });

  it('is not disturbed by a binding that hands the value back', async () => {
    const { form, number, shown } = await setUp('decimals="2"');
    number.addEventListener('input', () => (number.value = number.valueAsNumber));
    form.addEventListener('serialized', ({ detail }) => (form.value = { ...detail, extra: 1 }));
    await type('-1.055');
    expect([shown(), number.value]).to.eql(['-1.055|', '-1.06']);
  });

  it('commits and submits on Enter', async () => {
    const { form, number, events } = await setUp('locale="de-DE" currency="EUR"');
    const [submits, changes] = [listen(form, 'submit'), listen(number, 'change')];
    await press('1', '0', 'Enter');
    expect([number.formatted, events.at(-1).detail, submits.length, changes.length]).to.eql([
      '10,00\u00a0€',
      { n: 10 },
      1,
      1,
    ]);
  });

  it('works right to left', async () => {
    const { number } = await setUp('locale="ar-EG" currency="EGP" dir="rtl"');
    await type('-1234.59');
    await press('Backspace', 'Tab');
    expect(number.formatted).to.equal(
      new Intl.NumberFormat('ar-EG', { style: 'currency', currency: 'EGP' }).format(-1234.5),
    );
  });

  it("takes a composition (only Chromium's driver has IME input)", async function () {
    if (engine !== 'chromium') this.skip();
    const { shown } = await setUp('', '12');
    await press('End');
    await compose(['３', '３４'], '３４');
    await compose(['．'], '．');
    await compose(['５', '５６'], '５６');
    await compose(['あ'], 'あ');
    expect(shown()).to.equal('1,234.56|');
  });

  it('takes autofill, which sends no beforeinput', async () => {
    const { number, input } = await setUp('locale="de-DE"', '5');
    input.value = '1,234.56';
    input.dispatchEvent(new Event('input', { bubbles: true }));
    expect([number.value, input.value]).to.eql(['1234.56', '1.234,56']);
  });
});

describe('pasting into <smart-number>', () => {
  for (const [what, text] of [
    ['two lines', '1\n234'],
    ['an amount amid other digits', '1.50'],
    ['a flood', '1'.repeat(1001)],
  ]) {
    it(`refuses ${what}, keeps its value and says why`, async () => {
      const { number, message, codes } = await setUp('', '75');
      await press(...(text === '1.50' ? ['End'] : ['Control+a']));
      await paste(text);
      expect([number.value, codes(), message() !== '']).to.eql(['75', ['refused-text'], true]);
      await type('1');
      expect(message()).to.equal('');
    });
  }
});

describe('<smart-number>', () => {
  it('serializes a number, or the exact string', async () => {
    const { form, number } = await setUp('decimals="2"', '900719925474099.37');
    expect(form.value.n).to.equal('900719925474099.37');
    form.value = { n: 0.1 + 0.2 };
    expect(form.value.n).to.equal(0.3);
    number.dataset.valueType = 'string';
    expect(form.value.n).to.equal('0.30');
  });

  it('keeps its number when attributes change', async () => {
    const { number } = await setUp('', '1234.567');
    const changes = [
      ['currency', 'JPY', '1235'],
      ['locale', 'de-DE', '1235'],
      ['currency', 'KWD', '1234.567'],
    ];
    for (const [name, text, value] of changes) {
      number.setAttribute(name, text);
      expect(number.value).to.equal(value);
    }
  });

  it('shows min and max as validity, in its own format and in any words', async () => {
    const { number, input } = await setUp('min="1000" currency="USD"', '5');
    expect([number.validity.rangeUnderflow, number.validationMessage, input.inputMode]).to.eql([
      true,
      'Enter $1,000.00 or more.',
      'decimal',
    ]);
    Object.assign(number, { min: -5, max: 1, messages: { rangeOverflow: 'Bis {max}' } });
    await settled();
    expect([number.validationMessage, input.inputMode]).to.eql(['Bis $1.00', 'text']);
  });

  it('has no input in display mode', async () => {
    const { root, number, input } = await setUp('display currency="USD"', 5);
    expect([input, number.shadowRoot.textContent]).to.eql([null, '$5.00']);
    number.removeAttribute('aria-label');
    await expectAccessible(root);
  });

  const mistakes = [
    'group-separator="." decimal-separator="."',
    'min="9" max="1"',
    'currency="EURO"',
    'currency="ABC"',
    'locale="en_US"',
    'locale="zz"',
    'value="abc"',
    'decimals="-1"',
    'rounding="up"',
  ];
  for (const attributes of mistakes) {
    it(`reports ${attributes} and works on`, async () => {
      const { number, problems } = await setUp(attributes);
      await click(number);
      await type('1234.5');
      expect([number.formatted, number.checkValidity(), problems.length]).to.eql([
        '1,234.5',
        true,
        1,
      ]);
      expect(problems[0].message).to.include('"n"');
    });
  }
});
