import { html } from 'lit';
import { withJson } from './frame.js';

export default { title: 'Elements' };

export const Form = () =>
  withJson(
    html`<smart-form>
      <label>Name <input name="customer[name]" value="Example Ltd" /></label>
      <label>Seats <input name="seats" type="number" value="3" /></label>
      <label><input name="paid" type="checkbox" /> Paid</label>
      <div contenteditable data-name="note" role="textbox" aria-label="Note">Deliver by noon</div>
    </smart-form>`,
  );

export const Numbers = () =>
  withJson(
    html`<smart-form>
      <label
        >Euros <smart-number name="eur" locale="de-DE" currency="EUR" value="1234.5"></smart-number
      ></label>
      <label
        >Rupees
        <smart-number name="inr" locale="en-IN" currency="INR" value="12345678"></smart-number
      ></label>
      <label
        >Swiss cash
        <smart-number
          name="chf"
          locale="de-CH"
          currency="CHF"
          rounding-increment="0.05"
        ></smart-number
      ></label>
      <label>Rate <smart-number name="rate" percent value="0.125"></smart-number></label>
      <label
        >Balance
        <smart-number name="balance" decimals="2" negative-brackets="()" value="-5"></smart-number
      ></label>
    </smart-form>`,
  );

export const When = () =>
  withJson(
    html`<smart-form>
      <label><input type="radio" name="kind" value="person" checked /> A person</label>
      <label><input type="radio" name="kind" value="company" /> A company</label>
      <smart-when name="kind" is="company">
        <label>Name <input name="company[name]" required /></label>
        <label><input type="checkbox" name="company[taxed]" /> Registered for VAT</label>
        <smart-when name="company.taxed">
          <label>VAT number <input name="company[vat]" required /></label>
        </smart-when>
      </smart-when>
    </smart-form>`,
  );

export const Repeat = () =>
  withJson(
    html`<smart-form .value=${{ tags: ['red', 'green'] }}>
      <smart-repeat name="tags" max="5">
        <template>
          <p>
            <input name="[]" aria-label="Tag" />
            <button data-repeat="up">Up</button>
            <button data-repeat="down">Down</button>
            <button data-repeat="remove">Remove</button>
          </p>
        </template>
        <button data-repeat="add">Add a tag</button>
      </smart-repeat>
    </smart-form>`,
  );

export const Choice = () =>
  withJson(
    html`<smart-form>
      <label
        >Unit
        <smart-choice name="unit"
          ><option>kg</option>
          <option>m</option></smart-choice
        ></label
      >
    </smart-form>`,
  );

export const Autosave = () =>
  withJson(
    html`<smart-form>
      <label>Type, then reload <textarea name="text"></textarea></label>
      <smart-autosave draft="story"></smart-autosave>
    </smart-form>`,
  );
