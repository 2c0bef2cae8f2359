import { html } from 'lit';
import { withJson } from './frame.js';

export default { title: 'Records' };

export const Lossless = () =>
  withJson(
    html`<smart-form
      lossless
      .value=${{ id: 7, status: 2, note: null, rate: 1.23456, tags: ['export'] }}
    >
      <p>Each field gives back what was loaded until you edit it, and keys with no field stay.</p>
      <label
        >Status
        <select name="status">
          <option value="1">Draft</option>
          <option value="2">Sent</option>
          <option value="3">Paid</option>
        </select></label
      >
      <label>Note <input name="note" /></label>
      <label>Rate <smart-number name="rate" decimals="2"></smart-number></label>
    </smart-form>`,
  );

const orderAt = (version) => ({
  id: 7,
  version,
  title: `Desks, offer ${version}`,
  note: `Deliver to gate ${version}`,
});

function takeTheirs({ target }) {
  const form = target.closest('smart-form');
  form.querySelector('output').value = '';
  form.merge(orderAt(form.value.version + 1));
}

function onConflict({ currentTarget, detail: { path, theirs } }) {
  const output = currentTarget.querySelector('output');
  output.value = `${output.value} Your ${path.at(-1)} replaces “${theirs}”.`.trim();
}

export const MergeAndConflict = () =>
  withJson(
    html`<smart-form lossless reset-to="saved" .value=${orderAt(1)} @conflict=${onConflict}>
      <p>Edit one field, and then let someone else change both.</p>
      <label>Title <input name="title" /></label>
      <label>Note <input name="note" /></label>
      <p>
        <button type="button" @click=${takeTheirs}>Someone else saves</button>
        <button type="reset" data-enable-when="dirty">Take theirs</button>
      </p>
      <output></output>
    </smart-form>`,
  );

export function DestroyRows() {
  const stored = [
    { id: 1, item: 'Desk' },
    { id: 2, item: 'Lamp' },
  ];
  let lastId = stored.length;
  let form;

  // In place of a server: it deletes the marked rows, and gives new ones an id.
  async function save({ lines }) {
    const kept = lines.filter((line) => !line._destroy);
    form.querySelector('output').value =
      `The server deleted ${lines.length - kept.length} and has ${kept.length}.`;
    return { lines: kept.map(({ id, item }) => ({ id: id ?? ++lastId, item })) };
  }

  function flush({ target }) {
    form = target.closest('smart-form');
    form.querySelector('smart-autosave').flush();
  }

  return withJson(
    html`<smart-form lossless .value=${{ lines: stored }}>
      <p>A stored row that you remove stays in the value, marked, until it is saved.</p>
      <smart-repeat name="lines" destroy="_destroy">
        <template>
          <p>
            <input name="item" aria-label="Item" />
            <button data-repeat="remove">Remove</button>
          </p>
        </template>
        <button data-repeat="add">Add a line</button>
      </smart-repeat>
      <button type="button" @click=${flush}>Save</button>
      <smart-autosave reply="merge" .trigger=${() => () => {}} .save=${save}></smart-autosave>
      <output></output>
    </smart-form>`,
  );
}
