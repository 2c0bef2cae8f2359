import Alpine from 'alpinejs';
import { contract } from '../support/contract.js';
import { textOf } from '../support/page.js';
import { checkbox, textField } from '../support/subjects.js';

Alpine.start();

/** What the field shows, if Alpine's state agrees. */
const agreed = (read) => (box) => {
  const [field, state] = [read(box.querySelector('input')), textOf(box.querySelector('b'))];
  return `${field}` === state ? field : { field, state };
};

contract('Alpine', {
  input: {
    ...textField(
      (a) =>
        `<p x-data="{ text: 'one' }"><input name="f" x-model="text" ${a}><b x-text="text"></b></p>`,
    ),
    shows: agreed((input) => input.value),
  },
  checkbox: checkbox(
    (a) =>
      `<p x-data="{ on: false }"><input type="checkbox" name="f" x-model="on" ${a}><b x-text="on"></b></p>`,
    'input',
    agreed((input) => input.checked),
  ),
});
