import '@ui5/webcomponents/dist/CheckBox.js';
import '@ui5/webcomponents/dist/Input.js';
import '@ui5/webcomponents/dist/Option.js';
import '@ui5/webcomponents/dist/RadioButton.js';
import '@ui5/webcomponents/dist/Select.js';
import { setDefaultFontLoading } from '@ui5/webcomponents-base/dist/config/Fonts.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import { checkbox, eachFruit, oneFruit, options, radios, textField } from '../support/subjects.js';

// Its fonts come from a CDN.
setDefaultFontLoading(false);
await customElements.whenDefined('ui5-select');

const isOn = (element) => deep(element, '[aria-checked]')?.ariaChecked === 'true';

contract('UI5', {
  input: textField((a) => `<ui5-input name="f" value="one" ${a}></ui5-input>`),
  checkbox: checkbox(
    (a) => `<ui5-checkbox name="f" text="F" ${a}></ui5-checkbox>`,
    'ui5-checkbox',
    isOn,
  ),
  select: {
    ...oneFruit(''),
    markup: (a) => `<ui5-select name="f" ${a}>${options('ui5-option')}</ui5-select>`,
    shows: (box) => textOf(deep(box, '.ui5-select-label-root')),
    async edit(box) {
      await clickOn(box, 'ui5-select');
      await clickOn(box, 'ui5-option', 'Banana');
    },
  },
  radios: radios(
    (a) =>
      eachFruit(
        (value, label, on) =>
          `<ui5-radio-button name="f" value="${value}" text="${label}" ${on} ${a}></ui5-radio-button>`,
        'checked',
      ),
    'ui5-radio-button',
    isOn,
  ),
});
