import 'smart-form';
import { samples } from './samples.js';
import './star-rating.js';

const $ = (selector) => document.querySelector(selector);
const form = $('smart-form');
const autosave = $('smart-autosave');
const json = $('#json');

function show() {
  if (document.activeElement === json) return;
  json.value = JSON.stringify(form.value, null, 2);
  $('#json-error').textContent = '';
}

form.addEventListener('serialized', show);
form.addEventListener('populated', show);
show();

// Editing the JSON is an edit of this record, so it is a patch and not a load.
json.addEventListener('input', () => {
  try {
    $('#json-error').textContent = '';
    form.patch(json.value);
  } catch (error) {
    $('#json-error').textContent = error.message;
  }
});
form.addEventListener('problem', ({ detail }) => {
  if (document.activeElement === json) $('#json-error').textContent = detail.message;
});

for (const button of document.querySelectorAll('[data-sample]')) {
  button.addEventListener('click', () => {
    const id = button.dataset.sample;
    autosave.action = `/api/orders/${id}`;
    autosave.draft = `order-${id}`;
    form.value = samples[id];
    $('#outcome').textContent = '';
  });
}

form.headers = () => ($('#fail').checked ? { 'X-Demo-Fail': '1' } : {});
form.addEventListener('submitted', ({ detail: { data } }) => {
  const files = data.files.map(({ name, size }) => `, with ${name} (${size} bytes)`);
  $('#outcome').textContent = `Order ${data.number} was placed${files.join('')}.`;
});
form.addEventListener('submit', () => ($('#outcome').textContent = ''));
$('#stop').addEventListener('click', () => form.abort());

form.messages = { valueMissing: '{label} is needed.' };
form.validators = {
  async 'customer.email'(email, { signal }) {
    if (!email.includes('@')) return;
    const response = await fetch(`/api/orders/mail?${new URLSearchParams({ email })}`, { signal });
    return (await response.json()).deliverable ? '' : 'No mail reaches this domain.';
  },
};
