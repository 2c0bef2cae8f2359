import { expect } from '@open-wc/testing';
import { resolveConfig } from '../../src/number/config.js';
import { applyChange, toOffset } from '../../src/number/edit.js';
import { layOut } from '../../src/number/format.js';

const LOCALES = 'en-US de-DE es-ES fr-FR de-CH pt-BR en-IN sv-SE ar-EG ja-JP'.split(' ');
const STYLES = [{ decimals: 2 }, { currency: 'EUR' }, { percent: true }];
const FIELDS = LOCALES.flatMap((locale) =>
  STYLES.map((style) => resolveConfig({ locale, ...style })),
);

/** Types into "12|.00" or "1[2].00". The result ends in "!" if the last key was refused. */
function typeInto(sketch, keys, config) {
  const body = sketch.replace(/[|[\]]/g, '');
  const start = sketch.search(/[|[]/);
  const end = sketch.includes(']') ? sketch.indexOf(']') - 1 : start;
  let draft = { negative: false, body, start, end };
  let isRefused = false;
  for (const text of keys) {
    const view = layOut(draft, config);
    const [from, to] = [draft.start, draft.end].map((index) => toOffset(view, index, config));
    const next = applyChange(draft, view, { start: from, end: to, text }, config);
    isRefused = typeof next === 'string';
    if (!isRefused) draft = next;
  }
  return draft.body + (isRefused ? '!' : '');
}

describe('a dot or a comma, in any locale', () => {
  const examples = [
    ['12|.00', '.9', '12.9'],
    ['12|.50', '.', '12.50'],
    ['12|.50', '.75', '12.75'],
    ['12|.50', '..75', '12.75'],
    ['12.|50', '.75', '12.75'],
    ['1234567|.00', '.95', '1234567.95'],
    ['1[23].00', '.9', '1.9'],
    ['[12].00', '.9', '.9'],
    ['12[.]00', '.9', '12.900'],
    ['12[.3]4', '.9', '12.94'],
    ['12.[34]', '.9', '12.9'],
    ['0|.00', '.125', '0.125'],
    ['12|34', '.', '12.34'],
    ['123|4', '.9', '123.94'],
    ['|234', '.5', '.5234'],
    ['1|2.00', '.9', '12.00!'],
    ['1[23]4.00', '.9', '1234.00!'],
    ['12.00|', '.9', '12.00!'],
    ['12.00|', '.9 €', '12.00!'],
  ];
  for (const [sketch, keys, expected] of examples) {
    it(`${keys} typed into ${sketch} gives ${expected}`, () => {
      for (const config of FIELDS)
        for (const mark of '.,')
          expect(typeInto(sketch, keys.replaceAll('.', mark), config)).to.equal(
            expected,
            `${mark} in ${config.locale}`,
          );
    });
  }

  it('begins the decimals or leads to a refusal, at every caret and selection', () => {
    const wrong = [];
    for (const body of ['7', '12.00', '1234', '1234.56', '1234567', '123456.5'])
      for (let start = 0; start <= body.length; start++)
        for (let end = start; end <= body.length; end++) {
          const [head, tail] = [body.slice(0, start), body.slice(end)];
          const sketch = head + (start < end ? `[${body.slice(start, end)}]` : '|') + tail;
          let expected = `${head}.9${tail}`;
          if (tail[0] === '.') expected = `${head}.9`;
          else if (head.endsWith('.')) expected = `${head}9${start < end ? tail : ''}`;
          else if ((head + tail).includes('.')) expected = `${body}!`;

          for (const config of FIELDS)
            for (const mark of '.,') {
              let wanted = expected;
              if (mark === config.group && head && !body.includes('.')) {
                // Where the field would write a separator, with the 9 or without, it may be one.
                const isGrouped = (digits) =>
                  new Intl.NumberFormat(config.locale, { useGrouping: 'always' })
                    .format(10 ** digits)
                    .startsWith(`1${mark}`);
                if (isGrouped(tail.length)) wanted = `${body}!`;
                else if (isGrouped(tail.length + 1)) wanted = `${head}.${tail}!`;
              }
              const result = typeInto(sketch, `${mark}9`, config);
              if (result !== wanted) wrong.push([config.locale, sketch, mark, result]);
            }
        }
    expect(wrong.slice(0, 5)).to.eql([]);
  });
});

describe('a mark that may be a group separator', () => {
  const examples = [
    ['en-US', '1|.50', ',234', '1234.50'],
    ['en-US', '1|.50', ',234,567.8', '1234567.8'],
    ['en-IN', '12|.50', ',34,567', '1234567.50'],
    ['es-ES', '12|.50', '.000', '12000.50'],
    ['es-ES', '1|.50', '.234,56', '1234.56'],
    ['de-CH', '1|.50', "'234", '1234.50'],
    ['es-ES', '12|.00', "'50", '12.50'],
    ['fr-FR', '12|.00', '€50', '12.50'],
    ['fr-FR', '1|.50', ' 234', '1234.50'],
    ['en-US', '1|234', ',567.89', '1234!'],
    ['en-US', '1[23]45', '2,9', '12.45!'],
    ['en-US', '1[2.]50', ',234', '1.2350!'],
    ['en-US', '1234|.00', ',567', '1234.56!'],
    ['de-DE', '|', '1.23,4', '1.23!'],
  ];
  for (const [locale, sketch, keys, expected] of examples) {
    it(`${keys} typed into ${sketch} in ${locale} gives ${expected}`, () =>
      expect(typeInto(sketch, keys, resolveConfig({ locale, currency: 'EUR' }))).to.equal(
        expected,
      ));
  }

  it('leaves a selected sign alone when it is left out', () => {
    const config = resolveConfig({ locale: 'en-US' });
    const draft = { negative: true, body: '12.00', start: 0, end: 0 };
    const next = applyChange(draft, layOut(draft, config), { start: 0, end: 2, text: ',' }, config);
    expect(next).to.include({ negative: true, body: '12.00' });
  });
});
