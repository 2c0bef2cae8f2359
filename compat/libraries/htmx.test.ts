import htmx from 'htmx.org';
import { contract } from '../support/contract.js';
import { textField } from '../support/subjects.js';

contract('htmx', {
  input: {
    ...textField(
      (a) =>
        `<input name="f" value="one" hx-get="/pages/hint" hx-trigger="input" hx-target="next b" ${a}><b></b>`,
    ),
    start: (box) => htmx.process(box),
  },
});
