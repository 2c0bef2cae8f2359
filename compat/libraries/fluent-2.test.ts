import * as fluent from '@fluentui/web-components';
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

fluent.provideFluentDesignSystem().register(fluent.allComponents);

const isOn = (element) => element.ariaChecked === 'true';

contract('Fluent 2', {
  input: textField((a) => `<fluent-text-field name="f" value="one" ${a}>F</fluent-text-field>`),
  number: numberField(
    (a) => `<fluent-number-field name="f" value="1" ${a}>F</fluent-number-field>`,
    String,
    '',
  ),
  checkbox: checkbox(
    (a) => `<fluent-checkbox name="f" ${a}>F</fluent-checkbox>`,
    'fluent-checkbox',
    (box) => isOn(box.firstElementChild),
  ),
  select: {
    ...oneFruit(''),
    markup: (a) => `<fluent-select name="f" ${a}>${options('fluent-option')}</fluent-select>`,
    shows: (box) => textOf(deep(box, '.selected-value')),
    async edit(box) {
      await clickOn(box, 'fluent-select');
      await clickOn(box, 'fluent-option', 'Banana');
    },
  },
  radios: radios(
    (a) =>
      `<fluent-radio-group name="f" value="a" ${a.replace('required', 'data-required')}>${options('fluent-radio', '')}</fluent-radio-group>`,
    'fluent-radio',
    isOn,
    '',
  ),
});
