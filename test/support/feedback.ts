import '../../src/index.js';
import { listen, mountForm } from './page.js';

/** A labelled input with an outlet. */
export const field = (name, attributes = '') =>
  `<p><label>${name.toUpperCase()} <input name="${name}" ${attributes}></label>
   <i data-error-for="${name}"></i></p>`;

export const ROWS = `<smart-repeat name="lines"><template>
  <div>${field('sku')}<button data-repeat="up">Up</button></div></template></smart-repeat>`;

export const SUMMARY = '<div data-error-summary><h2>There is a problem</h2></div>';

/** What a page shows of its messages. */
export const viewOf = ({ form, $$ }) => ({
  texts: () => $$('[data-error-for]').map((outlet) => outlet.textContent),
  listed: () => $$('[data-error-summary] li').map((item) => item.textContent),
  below: () => [...form.shadowRoot.querySelectorAll('[role=alert] p')].map((p) => p.textContent),
  spoken: () => form.shadowRoot.querySelector('[role=status]')?.textContent ?? '',
});

export async function mountFeedback(fields, attributes = '') {
  const page = await mountForm(fields, attributes);
  return { ...page, ...viewOf(page), submits: listen(page.form, 'submit') };
}

/** An asynchronous validator whose answers the test gives. */
export function heldValidator() {
  const calls = [];
  const validator = async (value, { signal, path }) =>
    new Promise((answer, fail) => calls.push({ value, signal, path, answer, fail }));
  return { calls, validator };
}

export function focused() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
