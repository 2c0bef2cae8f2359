import '@material/web/switch/switch.js';
import '@material/web/textfield/outlined-text-field.js';
import { html } from 'lit';
import '../demo/star-rating.js';
import { withJson } from './frame.js';

export default { title: 'Tasks' };

export const EditARecord = () =>
  withJson(
    html`<smart-form
      keep-unknown
      .defaultValue=${{ id: 7, name: 'Example Ltd', address: { city: 'Lyon' } }}
    >
      <label>Name <input name="name" required /></label>
      <label>City <input name="address.city" /></label>
      <button type="reset" data-enable-when="dirty">Undo my changes</button>
    </smart-form>`,
  );

export const Invoice = () =>
  withJson(
    html`<smart-form .value=${{ lines: [{ item: 'Desk', qty: 3, price: 1249.5 }], rate: 0.2 }}>
      <smart-repeat name="lines" min="1">
        <table>
          <thead>
            <tr>
              <th>Item</th>
              <th>Quantity</th>
              <th>Price</th>
              <th>Amount</th>
              <th>Action</th>
            </tr>
          </thead>
          <tbody></tbody>
        </table>
        <template>
          <tr>
            <td><input name="item" aria-label="Item" /></td>
            <td><input name="qty" type="number" value="1" aria-label="Quantity" /></td>
            <td><smart-number name="price" currency="EUR" aria-label="Price"></smart-number></td>
            <td>
              <smart-number name="amount" display currency="EUR" product="qty price"></smart-number>
            </td>
            <td><button data-repeat="remove">Remove</button></td>
          </tr>
        </template>
        <button data-repeat="add">Add a line</button>
      </smart-repeat>
      <p>
        Net: <smart-number name="net" display currency="EUR" sum="lines[].amount"></smart-number>
      </p>
      <label>Tax rate <smart-number name="rate" percent></smart-number></label>
      <p>Tax: <smart-number name="tax" display currency="EUR" product="net rate"></smart-number></p>
      <p>Total: <smart-number name="total" display currency="EUR" sum="net tax"></smart-number></p>
    </smart-form>`,
  );

export const DesignSystem = () =>
  withJson(
    html`<smart-form .value=${{ seats: 3, active: true }}>
      <p>
        <md-outlined-text-field name="seats" type="number" label="Seats"></md-outlined-text-field>
      </p>
      <label><md-switch name="active" aria-label="Active"></md-switch> Active</label>
    </smart-form>`,
  );

export const YourOwnControl = () =>
  withJson(
    html`<smart-form>
      <label>Rating <star-rating name="rating" value="3"></star-rating></label>
    </smart-form>`,
  );

export const UploadWithServerErrors = () =>
  withJson(
    html`<smart-form action="/api/orders">
      <p>This posts to the small API that <code>npm run storybook</code> serves.</p>
      <label
        >Email <input name="customer[email]" type="email" value="buying@blocked.example"
      /></label>
      <p data-error-for="customer.email"></p>
      <label>File <input name="attachment" type="file" /></label>
      <button data-enable-when="idle">Send</button>
    </smart-form>`,
  );

async function flakySave() {
  await new Promise((resolve) => setTimeout(resolve, Math.random() * 2000));
  if (Math.random() < 0.5) throw new Error('The network dropped the request.');
}

export const AutosaveOverABadNetwork = () =>
  withJson(
    html`<smart-form>
      <label>Half of the saves fail <textarea name="text"></textarea></label>
      <smart-autosave .save=${flakySave} draft="story-network"></smart-autosave>
    </smart-form>`,
  );
