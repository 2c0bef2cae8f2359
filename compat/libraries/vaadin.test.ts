import '@vaadin/checkbox';
import '@vaadin/checkbox-group';
import '@vaadin/date-picker';
import '@vaadin/number-field';
import '@vaadin/radio-group';
import '@vaadin/select';
import '@vaadin/text-field';
import { click, press, type } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import {
  checkbox,
  eachFruit,
  FRUIT,
  hasTickedInput,
  numberField,
  oneFruit,
  radios,
  someFruit,
  textField,
} from '../support/subjects.js';

const choices = (tag) =>
  eachFruit(
    (value, label, on) => `<${tag} value="${value}" label="${label}" ${on}></${tag}>`,
    'checked',
  );
const items = JSON.stringify(Object.entries(FRUIT).map(([value, label]) => ({ value, label })));

contract('Vaadin', {
  input: textField(
    (a) => `<vaadin-text-field name="f" label="F" value="one" ${a}></vaadin-text-field>`,
  ),
  number: numberField(
    (a) => `<vaadin-number-field name="f" label="F" value="1" ${a}></vaadin-number-field>`,
  ),
  checkbox: checkbox((a) => `<vaadin-checkbox name="f" label="F" ${a}></vaadin-checkbox>`, 'label'),
  select: {
    ...oneFruit(''),
    markup: (a) =>
      `<vaadin-select name="f" label="F" value="a" items='${items}' ${a}></vaadin-select>`,
    shows: (box) => textOf(box.querySelector('vaadin-select-value-button')),
    async edit(box) {
      await clickOn(box, 'vaadin-select-value-button');
      await clickOn(document.body, '[role=option]', 'Banana');
    },
  },
  date: {
    markup: (a) =>
      `<vaadin-date-picker name="f" label="F" value="2030-05-04" ${a}></vaadin-date-picker>`,
    shows: (box) => deep(box, 'input')?.value,
    async edit(box) {
      await clickOn(box, 'input');
      await press('Control+a');
      await type('5/15/2030');
      await click(
        box.closest('smart-form').parentElement.appendChild(document.createElement('hr')),
        0.9,
      );
    },
    values: {
      initial: '2030-05-04',
      edited: '2030-05-15',
      first: '2031-01-02',
      second: '2029-12-31',
      blank: '',
    },
    screens: { initial: '5/4/2030', edited: '5/15/2030', first: '1/2/2031', second: '12/31/2029' },
  },
  radios: radios(
    (a) =>
      `<vaadin-radio-group name="f" label="F" ${a}>${choices('vaadin-radio-button')}</vaadin-radio-group>`,
    'vaadin-radio-button',
    hasTickedInput,
    '',
  ),
  checkboxes: {
    ...someFruit,
    markup: (a) =>
      `<vaadin-checkbox-group name="f" label="F" ${a}>${choices('vaadin-checkbox')}</vaadin-checkbox-group>`,
    shows: (box) =>
      Object.values(FRUIT)
        .filter((_, i) => hasTickedInput(box.querySelectorAll('vaadin-checkbox')[i]))
        .join(),
    edit: (box) => click(box.querySelectorAll('vaadin-checkbox label')[1]),
  },
});
