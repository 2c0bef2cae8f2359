import '@carbon/web-components/es/components/checkbox/index.js';
import '@carbon/web-components/es/components/dropdown/index.js';
import '@carbon/web-components/es/components/number-input/index.js';
import '@carbon/web-components/es/components/radio-button/index.js';
import '@carbon/web-components/es/components/select/index.js';
import '@carbon/web-components/es/components/text-input/index.js';
import { press } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import {
  checkbox,
  eachFruit,
  hasTickedInput,
  numberField,
  oneFruit,
  options,
  radios,
  textField,
} from '../support/subjects.js';

contract('Carbon', {
  input: textField((a) => `<cds-text-input name="f" label="F" value="one" ${a}></cds-text-input>`),
  number: numberField(
    (a) => `<cds-number-input name="f" label="F" value="1" allow-empty ${a}></cds-number-input>`,
  ),
  checkbox: checkbox((a) => `<cds-checkbox name="f" ${a}>F</cds-checkbox>`, 'label'),
  dropdown: {
    ...oneFruit(''),
    markup: (a) =>
      `<cds-dropdown name="f" value="a" ${a}>${options('cds-dropdown-item', '')}</cds-dropdown>`,
    shows: (box) => textOf(deep(box, '#trigger-label')),
    async edit(box) {
      await clickOn(box, '#trigger-button');
      await clickOn(box, 'cds-dropdown-item', 'Banana');
    },
  },
  select: {
    ...oneFruit('', 'Pick'),
    markup: (a) =>
      `<cds-select name="f" value="a" placeholder="Pick" ${a}>${options('cds-select-item', '')}</cds-select>`,
    shows: (box) => deep(box, 'select')?.selectedOptions[0]?.label ?? 'Pick',
    async edit(box) {
      deep(box, 'select').focus();
      await press('ArrowDown');
    },
  },
  radios: radios(
    (a) =>
      `<cds-radio-button-group name="f" value="a" ${a}>${eachFruit((value, label) => `<cds-radio-button value="${value}" label-text="${label}"></cds-radio-button>`)}</cds-radio-button-group>`,
    'cds-radio-button',
    hasTickedInput,
    '',
  ),
});
