import { expect } from '@open-wc/testing';
import Decimal from 'decimal.js';
import { breachOf, stepped } from '../../src/number/bounds.js';
import { resolveConfig } from '../../src/number/config.js';
import { applyChange, changeBetween, toIndex, toOffset } from '../../src/number/edit.js';
import { format, fromPlain, layOut, settle } from '../../src/number/format.js';
import { parse } from '../../src/number/parse.js';
import { fc } from '../support/fast-check.bundle.js';

const LOCALES =
  `en-US en-GB en-IN en-ZA de-DE de-CH de-AT fr-FR fr-CH fr-CA es-ES es-MX pt-BR pt-PT it-IT nl-NL sv-SE nb-NO da-DK fi-FI
  pl-PL cs-CZ hu-HU ro-RO bg-BG ru-RU uk-UA el-GR tr-TR he-IL ar-EG ar-MA ar-SA fa-IR ur-PK hi-IN bn-BD mr-IN ne-NP my-MM ta-IN
  th-TH-u-nu-thai vi-VN id-ID ja-JP ko-KR zh-CN zh-CN-u-nu-hanidec en-u-nu-fullwide en-u-nu-adlm`.split(
    /\s+/,
  );
const STYLES = [
  {},
  { percent: true },
  ...['USD', 'EUR', 'JPY', 'KWD', 'CHF', 'INR', 'AED', 'SEK'].map((currency) => ({ currency })),
];
const decimals = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,8})?$/);

function read(text, options) {
  const config = resolveConfig(options);
  const plain = parse(text, config);
  return typeof plain === 'string' ? plain : settle(fromPlain(plain, config), config);
}

describe('formatting', () => {
  it(`is undone by parsing, in ${LOCALES.length} locales`, () => {
    for (const locale of LOCALES) {
      fc.assert(
        fc.property(
          decimals,
          fc.constantFrom(...STYLES),
          fc.constantFrom(null, '()', '<>'),
          (source, style, negativeBrackets) => {
            const options = { locale, negativeBrackets, ...style };
            const value = settle(source, resolveConfig(options));
            expect(read(format(value, resolveConfig(options)), options)).to.equal(value, locale);
          },
        ),
        { seed: 4, numRuns: 60 },
      );
    }
  });

  it('agrees with Intl', () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...LOCALES),
        decimals,
        fc.constantFrom('USD', 'EUR', 'JPY'),
        (locale, source, currency) => {
          const config = resolveConfig({ locale, currency });
          const value = settle(source, config);
          fc.pre(!config.errors.length);
          expect(format(value, config)).to.equal(
            new Intl.NumberFormat(locale, { style: 'currency', currency }).format(value),
          );
        },
      ),
      { seed: 5, numRuns: 1000 },
    );
  });

  const examples = [
    [{ currency: 'EUR', symbolPosition: 'after' }, '-5', '-5.00\u00a0€'],
    [{ currency: 'USD', symbol: 'US$' }, '5', 'US$5.00'],
    [{ groupSeparator: "'", decimalSeparator: ',' }, '1234.5', "1'234,5"],
    [{ decimalSeparator: ',' }, '1234.5', '1.234,5'],
    [{ grouping: 'none', decimals: 2, noPad: true }, '1234.501', '1234.5'],
    [{ percent: true, decimals: 1 }, '0.12345', '12.3%'],
    [{ decimals: 2 }, '-0.001', '0.00'],
    [{ currency: 'USD', whenEmpty: 'sign' }, '', '$'],
    [{ currency: 'USD', whenEmpty: 'zero' }, '', '$0.00'],
    [{ leadingZeros: 'keep' }, '007', '007'],
    [{}, '1e21', '1,000,000,000,000,000,000,000'],
  ];
  for (const [options, value, text] of examples) {
    it(`shows ${value || 'a blank'} as ${text} with ${JSON.stringify(options)}`, () => {
      const config = resolveConfig({ locale: 'en-US', ...options });
      expect(format(settle(value, config), config)).to.equal(text);
    });
  }
});

describe('rounding', () => {
  const Exact = Decimal.clone({ precision: 80 });
  const MODES = {
    expand: 0,
    trunc: 1,
    ceil: 2,
    floor: 3,
    halfExpand: 4,
    halfTrunc: 5,
    halfEven: 6,
    halfCeil: 7,
    halfFloor: 8,
  };
  const ties = fc.stringMatching(/^-?\d\.\d[0-9]5$/);
  for (const [rounding, mode] of Object.entries(MODES)) {
    it(`${rounding} agrees with decimal.js`, () =>
      fc.assert(
        fc.property(
          fc.oneof(decimals, ties),
          fc.constantFrom('0.01', '0.05', '0.25', '5'),
          (source, roundingIncrement) => {
            const expected = new Exact(source)
              .toNearest(roundingIncrement, mode)
              .plus(0)
              .toFixed(2)
              .replace(/^-(?=0\.00$)/, '');
            expect(
              settle(source, resolveConfig({ decimals: 2, rounding, roundingIncrement })),
            ).to.equal(expected);
          },
        ),
        { seed: 6, numRuns: 400 },
      ));
  }
});

describe('steps', () => {
  it("don't drift, and stop at the bounds", () => {
    const config = resolveConfig({ step: '0.1', max: '3.05' });
    const values = [''];
    for (let i = 0; i < 40; i++) values.push(stepped(values.at(-1), config, true));
    expect([values[3], values[30], values[40], stepped('0.25', config, false)]).to.eql([
      '0.3',
      '3',
      '3',
      '0.2',
    ]);
    expect(['0.3', '0.25', '4'].map((value) => breachOf(value, config))).to.eql([
      undefined,
      'stepMismatch',
      'rangeOverflow',
    ]);
  });
});

describe('pasted text', () => {
  const EXAMPLES = {
    'en-US': {
      '5-': '-5',
      '−1 234,50': '-1234.5',
      "1'234.50": '1234.5',
      '١٢٣٫٥': '123.5',
      '１，２３４．５': '1234.5',
      '0,500': '0.5',
      '1,5': '1.5',
      '1,234': '1234',
      '12,34,567': '1234567',
      '1.234.567': '1234567',
      '.5': '0.5',
      'EUR 12': '12',
      'R$ 1.234,56': '1234.56',
      '\ufeff\t12\r\n': '12',
      '+3': '3',
      '$ (5.00)': '-5',
      '1\n234': 'unreadable',
      '1\t234': 'unreadable',
      '12 34': 'unreadable',
      '1.2.3': 'unreadable',
      '1e3': 'unreadable',
      '5k': 'unreadable',
      '50¢': 'unreadable',
      '12%': 'unreadable',
      '10²': 'unreadable',
      '1½': 'unreadable',
      '100 CR': 'unreadable',
      '--5': 'unreadable',
      '(5': 'unreadable',
      '3-5': 'unreadable',
      '2030-05-04': 'unreadable',
      '1,23,4': 'unreadable',
      '1,234,': 'unreadable',
      '12.-': 'ambiguous',
      [' '.repeat(1000) + '1']: 'tooLong',
    },
    'de-DE': {
      '1.5': '1.5',
      '0.125': '0.125',
      '1,234': '1.234',
      '1,234.56': '1234.56',
      '1234.567': '1234.567',
    },
    'fr-FR': { '1.234': 'ambiguous', '1 234,5': '1234.5', '1.234,5': '1234.5' },
    'de-CH': { '1’234.5': '1234.5', "1'234.5": '1234.5', '1,234': 'ambiguous' },
  };
  for (const [locale, examples] of Object.entries(EXAMPLES)) {
    for (const [text, expected] of Object.entries(examples)) {
      it(`${JSON.stringify(text.slice(-12))} in ${locale} is ${expected}`, () =>
        expect(read(text, { locale })).to.equal(expected));
    }
  }

  it("may carry the field's own currency or unit, and no other", () => {
    const dollars = (text) => read(text, { locale: 'en-US', currency: 'USD' });
    expect(['US$5', '5 USD', '$5', '€5', 'CA$5'].map(dollars)).to.eql([
      '5.00',
      '5.00',
      '5.00',
      'otherCurrency',
      'otherCurrency',
    ]);
    const metres = (text) => read(text, { locale: 'en-US', symbol: ' m', symbolPosition: 'after' });
    expect(['5m', '5 mm', '1m2'].map(metres)).to.eql(['5', 'unreadable', 'unreadable']);
  });
});

describe('editing', () => {
  const step = fc.record({
    key: fc.constantFrom(...'0011579.', 'Backspace', 'Delete'),
    from: fc.nat(),
    length: fc.constantFrom(0, 0, 0, 1, 3),
    move: fc.boolean(),
    afterGroup: fc.boolean(),
  });

  it('leaves the digits and the caret of a plain text box', () =>
    fc.assert(
      fc.property(
        fc.constantFrom(...LOCALES.slice(0, -1)),
        fc.constantFrom(...STYLES),
        fc.array(step, { maxLength: 40, size: 'max' }),
        (locale, style, steps) => {
          const config = resolveConfig({ locale, ...style });
          let draft = { negative: false, body: '', start: 0, end: 0 };
          for (const { key, from, length, move, afterGroup } of steps) {
            const { body } = draft;
            const start = move ? from % (body.length + 1) : draft.start;
            const end = move ? Math.min(body.length, start + length) : start;
            const isTyped = key.length === 1;
            const reach = (name) => +(start === end && key === name);
            const [head, tail] = [
              body.slice(0, Math.max(0, start - reach('Backspace'))),
              body.slice(end + reach('Delete')),
            ];
            if (key === '.' && (head + tail).includes('.')) continue;

            // What a browser would do to the formatted text.
            const view = layOut(draft, config);
            const offset = (index) =>
              afterGroup ? view.offsets[index] : toOffset(view, index, config);
            const [a, b] = [
              Math.max(0, offset(start) - reach('Backspace')),
              offset(end) + reach('Delete'),
            ];
            const typed = isTyped ? key.replace('.', config.decimal) : '';
            const change = changeBetween(
              view.text,
              view.text.slice(0, a) + typed + view.text.slice(b),
              a + typed.length,
              offset(start),
            );
            if (!isTyped && start === end)
              change.direction = key === 'Delete' ? 'forward' : 'backward';
            draft = applyChange(draft, view, change, config);

            const next = layOut(draft, config);
            const text = isTyped ? key : '';
            expect([draft.body, toIndex(next, toOffset(next, draft.start, config))]).to.eql([
              head + text + tail,
              head.length + text.length,
            ]);
          }
        },
      ),
      { seed: 7, numRuns: 400 },
    ));

  const typings = [
    ['en-US', '1,234.5', '1234.5'],
    ['en-US', '1,234,567', '1234567'],
    ['en-US', '8,75', '8.75'],
    ['en-IN', '12,34,567.5', '1234567.5'],
    ['de-DE', '8.75', '8.75'],
    ['de-DE', '8.750', '8750'],
    ['de-DE', '0.125', '0.125'],
    ['de-DE', '1.234,56', '1234.56'],
    ['de-DE', '1,234.56', '1234.56'],
    ['en-US', '1.234,56', '1234.56'],
    ['de-DE', '1.234.567', '1234567'],
    ['fr-FR', '1 234.5', '1234.5'],
    ['fr-FR', '1.234,5', '1234.5'],
    ['ar-EG', '12.5', '12.5'],
    ['ar-EG', '١٢٫٥', '12.5'],
    ['en-US', '5--', '5'],
    ['en-US', '(50)', '-50'],
    ['de-DE', '1.234.56', '1234.56'],
    ['en-US', '1,234,56', '1234.56'],
    ['de-DE', '1234.567', '1234.567'],
    ['es-ES', "12'50", '12.50'],
    ['de-CH', "1'234'567.5", '1234567.5'],
    ['fr-FR', '12€50', '12.50'],
    ['fr-FR', '12,5 €', '12.5'],
  ];
  for (const [locale, keys, value] of typings) {
    it(`typing ${keys} in ${locale} gives ${value}`, () => {
      const config = resolveConfig({ locale, currency: 'EUR' });
      let draft = { negative: false, body: '', start: 0, end: 0 };
      for (const text of keys) {
        const view = layOut(draft, config);
        const at = toOffset(view, draft.end, config);
        draft = applyChange(draft, view, { start: at, end: at, text }, config);
      }
      expect(fromPlain(draft, config)).to.equal(value);
    });
  }
});
