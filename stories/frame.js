import { html } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import 'smart-form';

/** A story: a form beside its live JSON. */
export function withJson(form) {
  const output = createRef();
  const show = (element) => {
    if (output.value) output.value.textContent = JSON.stringify(element.value, null, 2);
  };
  const start = (box) => box && requestAnimationFrame(() => show(box.querySelector('smart-form')));
  const onValue = ({ target }) => show(target);
  return html`
    <style>
      .story {
        display: flex;
        flex-wrap: wrap;
        gap: 2rem;
        font-family: system-ui, sans-serif;
      }
      .story > * {
        flex: 1 1 20rem;
      }
      .story label,
      .story p {
        display: block;
        margin: 0 0 0.75rem;
      }
      .story pre {
        margin: 0;
        padding: 1rem;
        background: #f3f3f3;
        white-space: pre-wrap;
      }
      .story [contenteditable] {
        min-height: 3em;
        margin-bottom: 0.75rem;
        border: 1px solid #767676;
      }
      .story [data-error-summary] {
        margin-bottom: 1rem;
        padding: 0 1rem;
        border: 3px solid #b3261e;
      }
      .story [data-error-for] {
        color: #b3261e;
      }
    </style>
    <div class="story" ${ref(start)} @serialized=${onValue} @populated=${onValue}>
      ${form}
      <pre ${ref(output)}></pre>
    </div>
  `;
}
