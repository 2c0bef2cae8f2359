import { mount, unmount } from 'svelte';
import { contract } from '../support/contract.js';
import { textField } from '../support/subjects.js';
import Field from './Field.svelte';

contract('Svelte', {
  input: {
    ...textField((a) => `<p data-is="${a}"></p>`),
    addsField: true,
    start(box) {
      const target = box.firstElementChild;
      const field = mount(Field, { target, props: { [target.dataset.is]: true } });
      return () => unmount(field);
    },
  },
});
