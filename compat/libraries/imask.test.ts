import { expect } from '@open-wc/testing';
import IMask from 'imask';
import { press } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { inRows, maskedForm } from '../support/masks.js';
import { masked } from '../support/subjects.js';

const pattern = { mask: '000-000' };
const amount = (settings) => (input) => void IMask(input, { mask: Number, scale: 2, ...settings });
const kept = (f) => ({ text: `${f}`, saved: [], problems: ['unfit-value'] });

const UNFIT = [
  [1234.5, {}],
  [1234.5, { thousandsSeparator: '.' }],
  [1234.5, { thousandsSeparator: ' ' }],
  [1.255, { radix: '.' }],
  [-5, { min: 0 }],
];

contract('IMask', { pattern: masked((box) => IMask(box.firstElementChild, pattern)) }, () => {
  for (const [f, settings] of UNFIT) {
    it(`keeps ${f} from a mask that starts on its row with ${JSON.stringify(settings)}`, async () => {
      const { load, enter, leave, outcome } = await maskedForm(amount(settings), inRows);
      await load({ rows: [{ f }] });
      expect(await outcome()).to.eql(kept(f));
      await enter();
      await leave();
      expect(await outcome()).to.eql(kept(f));
    });

    it(`keeps ${f} through a click in and out with ${JSON.stringify(settings)}`, async () => {
      const { load, enter, leave, outcome } = await maskedForm(amount(settings));
      await load({ f });
      await enter();
      await leave();
      expect(await outcome()).to.eql(kept(f));
    });
  }

  it('keeps an amount from a mask that starts long after the load', async () => {
    const { trial, load, outcome } = await maskedForm(() => {});
    await load({ f: 1234.5 });
    amount({})(trial.page.$('input'));
    expect(trial.form.value).to.eql({ f: '1234.5' });
    expect(await outcome()).to.eql(kept(1234.5));
  });

  it('lets a mask write the same amount in its own way', async () => {
    const { load, outcome } = await maskedForm(
      amount({ radix: '.', thousandsSeparator: ',' }),
      inRows,
    );
    await load({ rows: [{ f: 1234.5 }] });
    expect(await outcome()).to.eql({ text: '1,234.5', saved: [], problems: [] });
  });

  it('lets a mask correct what was typed', async () => {
    const { enter, leave, outcome } = await maskedForm(amount({ min: 10 }));
    await enter();
    await press('5');
    await leave();
    const { saved, problems } = await outcome();
    expect([saved.at(-1), problems]).to.eql([{ f: '10' }, []]);
  });
});
