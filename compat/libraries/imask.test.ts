import { expect } from '@open-wc/testing';
import IMask from 'imask';
import { press } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { inRows, maskedForm, undoTests } from '../support/masks.js';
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

/** A form with the manual's own lines. */
async function adapted(wrap?) {
  const manual = await (await fetch('/docs/widgets.md')).text();
  const [, lines] = /## Masks[^]*?```js\n([^]*?)```/.exec(manual);
  const page = await maskedForm(
    () => {},
    (box) => (wrap ?? String)(box.replace('<input', '<input class="amount"')),
  );
  const code = `export default (IMask) => { ${lines}; return maskOf; }`;
  const { default: run } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const maskOf = run(IMask);
  return { ...page, maskOf };
}

contract('IMask', { pattern: masked((box) => IMask(box.firstElementChild, pattern)) }, () => {
  undoTests((input) => void IMask(input, pattern));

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

  it("leaves nothing of the last record with the manual's adapter", async () => {
    const { trial, load, enter, leave, outcome, maskOf } = await adapted();
    await enter();
    await press(...'111');
    await leave();
    const { saved } = await outcome();
    await load({ f: 1234.5 });
    expect(maskOf(trial.page.$('input')).unmaskedValue).to.equal('1234.5');
    await enter();
    await press('Control+z');
    expect(await outcome()).to.eql({ text: '1234,5', saved, problems: [] });
    await press('End', '6');
    expect((await outcome()).saved.at(-1)).to.eql({ f: '1234.56' });
    await press('Control+z', 'Control+z');
    expect((await outcome()).saved.at(-1)).to.eql({ f: '1234.5' });
    trial.form.reset();
    expect([trial.form.value, (await outcome()).text]).to.eql([{ f: '' }, '']);
  });

  it("fills new rows, and holds what is cut, with the manual's adapter", async () => {
    const { trial, load, outcome } = await adapted(inRows);
    await load({ rows: [{ f: 1234.5 }, { f: 1.255 }] });
    expect(await outcome()).to.eql({ text: '1234,5', saved: [], problems: ['unfit-value'] });
    expect(trial.form.value).to.eql({ rows: [{ f: '1234.5' }, { f: 1.255 }] });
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
