import { expect } from '@open-wc/testing';
import { listen, mountForm } from '../../test/support/page.js';
import { contract } from '../support/contract.js';
import { clickOn, deep, eventually, textOf } from '../support/page.js';
import { checkbox, eachFruit, oneFruit, options, radios, textField } from '../support/subjects.js';

// Its script tag: each component's code is fetched when the first such element is connected.
const script = '/compat/node_modules/@ionic/core/dist/ionic/ionic.esm.js';
await import(script);
await customElements.whenDefined('ion-input');

const isOn = (element) => element.ariaChecked === 'true';

contract(
  'Ionic',
  {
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
        const [shown, gone] = ['Present', 'Dismiss'].map((end) =>
          listen(document, `ionPopoverDid${end}`),
        );
        await clickOn(box, 'ion-select');
        await eventually(() => expect(shown.length, 'its popover').to.equal(1));
        await clickOn(shown[0].target, 'ion-radio', 'Banana');
        await eventually(() => expect(gone.length, 'its popover, gone').to.equal(1));
      },
      lag: 400,
    },
    radios: radios(
      (a) =>
        `<ion-radio-group name="f" value="a" ${a.replace('required', 'data-required')}>${eachFruit((value, label) => `<ion-radio value="${value}">${label}</ion-radio>`)}</ion-radio-group>`,
      'ion-radio',
      isOn,
      '',
    ),
  },
  () => {
    it('fills rows with a control whose code has yet to be fetched', async () => {
      const { form, $$ } = await mountForm(
        '<smart-repeat name="rows"><template><p><ion-checkbox name="f"></ion-checkbox></p></template></smart-repeat>',
      );
      const value = { rows: [{ f: true }, { f: false }] };
      form.value = value;
      expect(form.value).to.eql(value);
      await eventually(() =>
        expect($$('ion-checkbox').map(({ ariaChecked }) => ariaChecked)).to.eql(['true', 'false']),
      );
      expect([form.value, form.dirty]).to.eql([value, false]);
    });
  },
);
