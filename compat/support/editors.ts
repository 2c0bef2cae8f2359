// What editors must do beyond the contract. `start` is given the element around the field.
import { expect } from '@open-wc/testing';
import { press } from '../../test/support/input.js';
import { mountForm, sleep } from '../../test/support/page.js';
import { typeAtEnd } from './subjects.js';

const MOUNT = '<div data-name="f"></div>';

export async function expectNoUndo(start, surface, f, markup = MOUNT) {
  const { form } = await mountForm(markup);
  start(form);
  form.value = { f: 'private' };
  await typeAtEnd(surface, 'x')(form);
  await press('Backspace', 'Backspace');
  form.value = { f };
  await press('Control+z', 'Control+z', 'Control+z');
  expect(form.value).to.eql({ f });
}

export async function expectInertLoad(start, markup = MOUNT) {
  const { form } = await mountForm(markup);
  start(form);
  const { title } = document;
  form.value = { f: `<p>text<img src="data:," onerror="document.title = 'ran'"></p>` };
  await sleep(100);
  expect([document.title, form.querySelector('[onerror]')]).to.eql([title, null]);
  expect(form.textContent).to.include('text');
}
