/** An order whose lines have ids. */
export const ORDER = `<input type="hidden" name="id:number"><input name="title"><input name="note">
  <smart-repeat name="lines">
    <template>
      <div><input type="hidden" name="id:number"><input name="sku"><button data-repeat="remove">x</button></div>
    </template>
    <button data-repeat="add">Add</button>
  </smart-repeat>`;

export const lines = (...rows) => rows.map(([id, sku]) => ({ id, sku }));

export const order = (more?) => ({
  id: 7,
  title: 'Desk',
  note: '',
  lines: lines([1, 'a'], [2, 'b']),
  ...more,
});
