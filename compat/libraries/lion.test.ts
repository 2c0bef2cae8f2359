import '@lion/ui/define/lion-checkbox-group.js';
import '@lion/ui/define/lion-checkbox.js';
import '@lion/ui/define/lion-input-amount.js';
import '@lion/ui/define/lion-input.js';
import '@lion/ui/define/lion-option.js';
import '@lion/ui/define/lion-radio-group.js';
import '@lion/ui/define/lion-radio.js';
import '@lion/ui/define/lion-select-rich.js';
import { Required } from '@lion/ui/form-core.js';
import { loadDefaultFeedbackMessages } from '@lion/ui/validate-messages.js';
import { click, press, type } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import {
  eachFruit,
  FRUIT,
  hasTickedInput,
  numberField,
  oneFruit,
  radios,
  someFruit,
  textField,
} from '../support/subjects.js';

loadDefaultFeedbackMessages();

/** Lion takes values and rules as properties, which its docs bind with Lit. */
function start(box) {
  const field = box.firstElementChild;
  if (field.hasAttribute('required')) field.validators = [new Required()];
}
const choices = (tag) =>
  eachFruit(
    (value, label, on) => `<${tag} choicevalue='"${value}"' label="${label}" ${on}></${tag}>`,
    'checked',
  );
const amount = numberField(
  (a) =>
    `<lion-input-amount name="f" label="F" ${a}><input slot="input" value="1"></lion-input-amount>`,
);

contract('Lion', {
  input: {
    ...textField((a) => `<lion-input name="f" label="F" value="one" ${a}></lion-input>`),
    start,
  },
  amount: {
    ...amount,
    start,
    async edit(box) {
      await clickOn(box, 'input');
      await press('Control+a');
      await type('12');
      await press('Tab');
    },
    shows: (box) => `${deep(box, 'input').value && +deep(box, 'input').value}`,
    values: { ...amount.values, blank: '' },
  },
  select: {
    ...oneFruit(''),
    start,
    markup: (a) =>
      `<lion-select-rich name="f" label="F" has-no-default-selected ${a}>${eachFruit((value, label, on) => `<lion-option choicevalue='"${value}"' ${on}>${label}</lion-option>`, 'checked')}</lion-select-rich>`,
    shows: (box) => textOf(deep(box, '#content-wrapper')).replace('Please select option', ''),
    async edit(box) {
      await clickOn(box, '[slot=invoker]');
      await clickOn(box, 'lion-option', 'Banana');
    },
  },
  radios: {
    ...radios(
      (a) =>
        `<lion-radio-group name="f" label="F" ${a}>${choices('lion-radio')}</lion-radio-group>`,
      'input',
      (input) => input.checked,
      '',
    ),
    start,
  },
  checkboxes: {
    ...someFruit,
    start,
    markup: (a) =>
      `<lion-checkbox-group name="f" label="F" ${a}>${choices('lion-checkbox')}</lion-checkbox-group>`,
    shows: (box) =>
      Object.values(FRUIT)
        .filter((_, i) => hasTickedInput(box.querySelectorAll('lion-checkbox')[i]))
        .join(),
    edit: (box) => click(box.querySelectorAll('input')[1]),
  },
});
