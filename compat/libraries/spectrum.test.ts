import '@spectrum-web-components/checkbox/sp-checkbox.js';
import '@spectrum-web-components/menu/sp-menu-item.js';
import '@spectrum-web-components/number-field/sp-number-field.js';
import '@spectrum-web-components/picker/sp-picker.js';
import '@spectrum-web-components/radio/sp-radio-group.js';
import '@spectrum-web-components/radio/sp-radio.js';
import '@spectrum-web-components/textfield/sp-textfield.js';
import '@spectrum-web-components/theme/sp-theme.js';
import '@spectrum-web-components/theme/src/themes.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import {
  checkbox,
  numberField,
  oneFruit,
  options,
  radios,
  textField,
} from '../support/subjects.js';

const themed = (markup) =>
  `<sp-theme system="spectrum" color="light" scale="medium">${markup}</sp-theme>`;
const byData = (attributes) => attributes.replace('required', 'data-required');

contract('Spectrum', {
  input: textField((a) =>
    themed(`<sp-textfield name="f" label="F" value="one" ${a}></sp-textfield>`),
  ),
  number: numberField((a) =>
    themed(`<sp-number-field name="f" label="F" value="1" ${a}></sp-number-field>`),
  ),
  checkbox: checkbox(
    (a) => themed(`<sp-checkbox name="f" ${byData(a)}>F</sp-checkbox>`),
    'sp-checkbox',
  ),
  picker: {
    ...oneFruit('', 'Pick'),
    markup: (a) =>
      themed(
        `<sp-picker name="f" label="Pick" value="a" ${byData(a)}>${options('sp-menu-item', '')}</sp-picker>`,
      ),
    shows: (box) => textOf(deep(box, '#label')),
    async edit(box) {
      await clickOn(box, 'sp-picker');
      await clickOn(box, 'sp-menu-item', 'Banana');
    },
    lag: 250,
  },
  radios: radios(
    (a) =>
      themed(
        `<sp-radio-group name="f" selected="a" ${byData(a)}>${options('sp-radio', '')}</sp-radio-group>`,
      ),
    'sp-radio',
    (radio) => radio.ariaChecked === 'true',
    '',
  ),
});
