import { webLightTheme } from '@fluentui/tokens';
import { setTheme } from 'fluent-3';
import 'fluent-3/checkbox.js';
import 'fluent-3/dropdown.js';
import 'fluent-3/listbox.js';
import 'fluent-3/option.js';
import 'fluent-3/radio-group.js';
import 'fluent-3/radio.js';
import 'fluent-3/text-input.js';
import { contract } from '../support/contract.js';
import { clickOn, textOf } from '../support/page.js';
import { checkbox, eachFruit, oneFruit, options, radios, textField } from '../support/subjects.js';

setTheme(webLightTheme);

const isOn = (element) => element.matches(':state(checked)');

contract('Fluent 3', {
  input: textField((a) => `<fluent-text-input name="f" value="one" ${a}>F</fluent-text-input>`),
  checkbox: checkbox(
    (a) => `<fluent-checkbox name="f" ${a}></fluent-checkbox>`,
    'fluent-checkbox',
    (box) => isOn(box.firstElementChild),
  ),
  dropdown: {
    ...oneFruit(null),
    markup: (a) =>
      `<fluent-dropdown name="f" ${a}><fluent-listbox>${options('fluent-option')}</fluent-listbox></fluent-dropdown>`,
    shows: (box) => textOf(box.querySelector('[slot=control]')),
    async edit(box) {
      await clickOn(box, 'fluent-dropdown');
      await clickOn(box, 'fluent-option', 'Banana');
    },
  },
  radios: radios(
    (a) =>
      `<fluent-radio-group name="f" value="a" ${a}>${eachFruit((value) => `<fluent-radio value="${value}"></fluent-radio>`)}</fluent-radio-group>`,
    'fluent-radio',
    isOn,
  ),
});
