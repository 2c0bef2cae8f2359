import { contract } from '../support/contract.js';
import { clickOn, deep, textOf } from '../support/page.js';
import { checkbox, eachFruit, oneFruit, options, radios, textField } from '../support/subjects.js';

// Its script tag: each component's code is fetched when the first such element is connected.
const script = '/compat/node_modules/@ionic/core/dist/ionic/ionic.esm.js';
await import(script);
await customElements.whenDefined('ion-input');

const isOn = (element) => element.ariaChecked === 'true';

contract('Ionic', {
  input: textField((a) => `<ion-input name="f" label="F" value="one" ${a}></ion-input>`),
  toggle: checkbox(
    (a) => `<ion-toggle name="f" ${a}>F</ion-toggle>`,
    'ion-toggle',
    (box) => isOn(box.firstElementChild),
  ),
  select: {
    ...oneFruit(''),
    markup: (a) =>
      `<ion-select name="f" label="F" value="a" interface="popover" ${a}>${options('ion-select-option', '')}</ion-select>`,
    shows: (box) => textOf(deep(box, '.select-text')),
    async edit(box) {
      await clickOn(box, 'ion-select');
      await clickOn(document.body, 'ion-popover ion-radio', 'Banana');
    },
    lag: 600,
  },
  radios: radios(
    (a) =>
      `<ion-radio-group name="f" value="a" ${a.replace('required', 'data-required')}>${eachFruit((value, label) => `<ion-radio value="${value}">${label}</ion-radio>`)}</ion-radio-group>`,
    'ion-radio',
    isOn,
    '',
  ),
});
