import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { place } from '../support/page.js';

const COUNT = 6;

/** Each box but the first is in up to two sections, which follow boxes with a lower number. */
const conditions = fc.array(fc.record({ on: fc.nat(), is: fc.boolean() }), { maxLength: 2 });
const exactly = { minLength: COUNT, maxLength: COUNT };
const layout = fc.record({
  boxes: fc.array(conditions, exactly),
  order: fc.shuffledSubarray([...Array(COUNT).keys()], exactly),
});
const ticks = fc.array(fc.boolean(), exactly);

describe('any conditions, in any order', () => {
  it('settle in the tick of a load, leave the form clean, and keep nothing of the last record', () => {
    fc.assert(
      fc.property(
        layout,
        fc.array(ticks, { minLength: 2, maxLength: 4 }),
        ({ boxes, order }, records) => {
          const around = (i) => (i ? boxes[i] : []);
          const markup = order.map((i) =>
            around(i).reduce(
              (inner, { on, is }) =>
                `<smart-when name="b${on % i}" ${is ? 'is' : 'is-not'}="true">${inner}</smart-when>`,
              `<input type="checkbox" name="b${i}"><input name="t${i}">`,
            ),
          );
          const { form, root, $$ } = place(`<smart-form>${markup.join('')}</smart-form>`);
          records.forEach((ticked, n) => {
            const record = {};
            ticked.forEach((tick, i) => {
              if (around(i).every(({ on, is }) => !!record[`b${on % i}`] === is))
                Object.assign(record, { [`b${i}`]: tick, [`t${i}`]: `record ${n}` });
            });
            form.value = record;
            expect([form.value, form.dirty]).to.eql([record, false]);
            for (const input of $$('input')) {
              const isIn = input.name in record;
              expect([!input.closest('[hidden]'), input.matches(':disabled')]).to.eql([
                isIn,
                !isIn,
              ]);
              if (!isIn)
                expect([input.type === 'text' ? input.value : '', input.checked]).to.eql([
                  '',
                  false,
                ]);
            }
          });
          root.remove();
        },
      ),
      { seed: 16, numRuns: 100 },
    );
  });
});
