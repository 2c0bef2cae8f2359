import { expect } from '@open-wc/testing';
import flatpickr from 'flatpickr';
import css from 'flatpickr/dist/flatpickr.css';
import { contract } from '../support/contract.js';
import { addStyles, clickOn } from '../support/page.js';
import { Trial } from '../support/trial.js';

addStyles(css);

const subject = (settings) => ({
  markup: (a) => `<input name="f" value="2030-05-04" ${a}>`,
  start(box) {
    const widget = flatpickr(box.firstElementChild, settings);
    return () => widget.destroy();
  },
  shows(box) {
    const day = box.firstElementChild._flatpickr.days.querySelector('.selected');
    return [box.querySelector('[type=text]').value, day?.ariaLabel];
  },
  async edit(box) {
    await clickOn(box, '[type=text]');
    await clickOn(document.body, '.open [aria-label="May 15, 2030"]');
  },
  values,
  screens: Object.fromEntries(
    Object.entries(values).map(([state, value]) => [
      state,
      [settings.altInput ? (days[state] ?? '') : value, days[state]],
    ]),
  ),
});
const values = {
  initial: '2030-05-04',
  edited: '2030-05-15',
  first: '2031-01-02',
  second: '2029-12-31',
  blank: '',
};
const days = {
  initial: 'May 4, 2030',
  edited: 'May 15, 2030',
  first: 'January 2, 2031',
  second: 'December 31, 2029',
};

const ORDERS = {
  async 'before the load'(trial, f) {
    await trial.open();
    trial.form.value = { f };
  },
  async 'after the load'(trial, f) {
    trial.place(`<smart-form>${trial.box()}</smart-form>`);
    trial.form.value = { f };
    await trial.rest();
    trial.start();
  },
  async 'in a new row'(trial, f) {
    await trial.open(
      `<smart-repeat name="rows"><template>${trial.box()}</template></smart-repeat>`,
    );
    trial.form.value = { rows: [{ f }] };
  },
};

const UNFIT = ['unfit-value'];
const LOADS = [
  ['holds a date in another format', { dateFormat: 'd/m/Y' }, '2026-04-02', { codes: UNFIT }],
  [
    'holds a date before minDate',
    { minDate: '2030-01-01' },
    '2020-03-01',
    { codes: UNFIT, text: '' },
  ],
  [
    'holds one with altInput',
    { minDate: '2030-01-01', altInput: true },
    '2020-03-01',
    { codes: UNFIT, text: '' },
  ],
  [
    'formats a Date',
    { dateFormat: 'd/m/Y' },
    new Date(2026, 3, 2),
    { value: '02/04/2026', text: '02/04/2026' },
  ],
];

contract('flatpickr', { date: subject({}), altInput: subject({ altInput: true }) }, () => {
  for (const [what, settings, loaded, { value = loaded, codes = [], text }] of LOADS) {
    for (const [order, load] of Object.entries(ORDERS)) {
      it(`${what}, when it starts ${order}`, async () => {
        const trial = new Trial(subject(settings));
        await load(trial, loaded);
        await trial.rest();
        const input = trial.page.$('[type=text]');
        input.focus();
        input.blur();
        await trial.rest();
        const { rows: [record] = [trial.form.value] } = trial.form.value;
        expect([record, trial.page.codes()]).to.eql([{ f: value }, codes]);
        if (text !== undefined) expect(input.value).to.equal(text);
        trial.isClean();
      });
    }
  }
});
