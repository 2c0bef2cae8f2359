import { html } from 'lit';
import { withJson } from './frame.js';

export default { title: 'Feedback' };

const currentOf = (form) => form.querySelector('fieldset:not([hidden])');

function show(form, step) {
  const steps = [...form.querySelectorAll('fieldset')];
  for (const each of steps) each.hidden = each !== step;
  const isLast = step === steps.at(-1);
  // Until the last step, a submit judges nothing by itself.
  Object.assign(form.querySelector('[type=submit]'), {
    formNoValidate: !isLast,
    value: isLast ? 'Open the account' : 'Next',
  });
  form.querySelector('[type=button]').hidden = step === steps[0];
  step.querySelector('h3').focus();
}

function onSubmit(event) {
  const form = event.currentTarget;
  const step = currentOf(form);
  const next = step.nextElementSibling;
  event.preventDefault();
  if (!next) form.querySelector('output').value = 'The account is open.';
  else if (form.reportValidity(step)) show(form, next);
}

function onBack({ target }) {
  const form = target.closest('smart-form');
  show(form, currentOf(form).previousElementSibling);
}

/** A link in the summary may lead to a field in another step. */
function onLink({ target, currentTarget }) {
  const field = target.hash && document.getElementById(target.hash.slice(1));
  if (field) show(currentTarget.closest('smart-form'), field.closest('fieldset'));
}

const field = (label, name, input) =>
  html`<label>${label} ${input}</label>
    <p data-error-for=${name}></p>`;

const legend = (text) => html`<legend><h3 tabindex="-1">${text}</h3></legend>`;

export const ThreeSteps = () =>
  withJson(
    html`<smart-form
      validate-on="blur"
      .messages=${{ valueMissing: '{label} is needed.' }}
      .validators=${{ 'plan.seats': (seats) => seats === 13 && 'Any number but 13.' }}
      @submit=${onSubmit}
    >
      <div data-error-summary @click=${{ handleEvent: onLink, capture: true }}>
        <h2>There is a problem</h2>
      </div>
      <div>
        <fieldset>
          ${legend('Step 1 of 3: the company')}
          ${field('Name', 'company.name', html`<input name="company.name" required />`)}
          ${field('Email', 'company.email', html`<input name="company.email" type="email" required />`)}
        </fieldset>
        <fieldset hidden>
          ${legend('Step 2 of 3: the plan')}
          ${field('Seats', 'plan.seats', html`<smart-number name="plan.seats" decimals="0" min="1" required></smart-number>`)}
        </fieldset>
        <fieldset hidden>
          ${legend('Step 3 of 3: the terms')}
          ${field('Terms of service', 'terms', html`<input name="terms" type="checkbox" required data-message="Accept the {label} to go on." />`)}
        </fieldset>
      </div>
      <p>
        <input type="submit" value="Next" formnovalidate />
        <button type="button" hidden @click=${onBack}>Back</button>
      </p>
      <output></output>
    </smart-form>`,
  );
