import flatpickr from 'flatpickr';
import css from 'flatpickr/dist/flatpickr.css';
import { contract } from '../support/contract.js';
import { addStyles, clickOn } from '../support/page.js';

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

contract('flatpickr', { date: subject({}), altInput: subject({ altInput: true }) });
