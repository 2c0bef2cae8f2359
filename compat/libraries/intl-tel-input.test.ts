import intlTelInput from 'intl-tel-input/intlTelInputWithUtils';
import css from 'intl-tel-input/styles-no-assets';
import { press } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { addStyles, clickOn } from '../support/page.js';

addStyles(css);

contract('intl-tel-input', {
  phone: {
    markup: (a) => `<input type="tel" name="f" value="+447400123456" ${a}>`,
    start(box) {
      const widget = intlTelInput(box.firstElementChild);
      return () => widget.destroy();
    },
    shows(box) {
      const { value } = box.querySelector('[type=tel]');
      return (
        value && `${/iti__(\w\w)\b/.exec(box.querySelector('.iti__flag').className)?.[1]} ${value}`
      );
    },
    async edit(box) {
      await clickOn(box, '[type=tel]');
      await press('End', 'Shift+ArrowLeft', '7');
    },
    values: {
      initial: '+447400123456',
      edited: '+447400123457',
      first: '+33612345678',
      second: '+12015550123',
      blank: '',
    },
    screens: {
      initial: 'gb 7400 123456',
      edited: 'gb 7400 123457',
      first: 'fr 6 12 34 56 78',
      second: 'us 201-555-0123',
    },
  },
});
