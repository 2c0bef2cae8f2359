import { expect } from '@open-wc/testing';
import Decimal from 'decimal.js';
import '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { mountForm } from '../support/page.js';

const Exact = Decimal.clone({ precision: 500 });
const MODES = {
  halfExpand: Decimal.ROUND_HALF_UP,
  halfEven: Decimal.ROUND_HALF_EVEN,
  floor: Decimal.ROUND_FLOOR,
  expand: Decimal.ROUND_UP,
};

const amount = fc.oneof(
  fc.stringMatching(/^-?[1-9]\d{0,22}(\.\d{1,9})?$/),
  fc.stringMatching(/^-?\d\.\d\d5$/),
  fc.constantFrom('', '0', '1'),
);
const line = fc.record({ qty: amount, price: amount, extra: amount, counts: fc.boolean() });
const invoice = fc.record({ lines: fc.array(line, { maxLength: 5 }), rate: amount, off: amount });

describe('totals', () => {
  for (const [rounding, mode] of Object.entries(MODES)) {
    it(`agree with decimal.js under ${rounding}, through loads and silent edits`, async () => {
      const result = (name, formula, places) =>
        `<smart-number name="${name}:string" display ${formula} decimals="${places}" rounding="${rounding}"></smart-number>`;
      const { form, $ } = await mountForm(
        `${result('due', 'sum="net tax -off"', 1)}${result('tax', 'product="net rate"', 2)}
         ${result('net', 'sum="lines[].total lines[].extra"', 3)}
         <smart-repeat name="lines"><template><p>
           <input type="number" step="any" name="qty"><smart-number name="price"></smart-number>
           ${result('total', 'product="qty price"', 2)}
           <smart-when name="counts"><input name="extra"></smart-when><input type="checkbox" name="counts">
         </p></template></smart-repeat><input type="hidden" name="rate"><input name="off">`,
      );
      const round = (value, places) => value.toDecimalPlaces(places, mode);
      const text = (value, places) => value?.toFixed(places).replace(/^-(?=[0.]+$)/, '') ?? '';
      const expected = ({ lines, rate, off }) => {
        const totals = lines.map(({ qty, price }) =>
          qty && price ? round(new Exact(qty).times(price), 2) : undefined,
        );
        const extras = lines.map(({ counts, extra }) => counts && extra);
        const net = round(Exact.sum(0, ...[...totals, ...extras].filter(Boolean)), 3);
        const tax = rate ? round(net.times(rate), 2) : undefined;
        const due = round(net.plus(tax ?? 0).minus(off || 0), 1);
        return [totals.map((total) => text(total, 2)), text(net, 3), text(tax, 2), text(due, 1)];
      };
      const actual = ({ lines, net, tax, due }) => [lines.map(({ total }) => total), net, tax, due];

      fc.assert(
        fc.property(invoice, line, (record, edited) => {
          form.value = record;
          expect([actual(form.value), form.dirty]).to.eql([expected(record), false]);
          if (!record.lines.length) return;
          for (const key of ['qty', 'price', 'extra'])
            $(`[name="lines[0][${key}]"]`).value = edited[key];
          $('[name="lines[0][counts]"]').checked = edited.counts;
          expect(actual(form.value)).to.eql(
            expected({ ...record, lines: record.lines.with(0, edited) }),
          );
        }),
        { seed: 16, numRuns: 60 },
      );
    });
  }
});
