// Rows as Rails's `fields_for` and Django's formsets render them.

const BUTTONS = ['up', 'down', 'remove']
  .map((action) => `<button data-repeat="${action}">${action}</button>`)
  .join('');
const ADD = '<button data-repeat="add">Add</button>';

const railsRow = (i, sku, extra) =>
  `<p><input name="order[lines_attributes][${i}][sku]" value="${sku}" required>${extra.replaceAll('#', i)}${BUTTONS}</p>`;

/** `rows` are `[id, sku]`. In `extra`, `#` is the row's index. */
export const railsRows = (rows, { attributes = 'destroy="_destroy"', extra = '' } = {}) =>
  `<smart-repeat name="order[lines_attributes]" ${attributes}>
    <template>${railsRow('NEW_RECORD', '', extra)}</template>
    ${rows
      .map(
        ([id, sku], i) =>
          railsRow(i, sku, extra) +
          (id
            ? `<input type="hidden" name="order[lines_attributes][${i}][id]" value="${id}">`
            : ''),
      )
      .join('')}${ADD}</smart-repeat>`;

const djangoRow = (i, id, sku, extra) =>
  `<p><input type="hidden" name="lines-${i}-id" value="${id}"><input name="lines-${i}-sku" value="${sku}">
   <input type="checkbox" name="lines-${i}-DELETE">${extra.replaceAll('#', i)}${BUTTONS}</p>`;

export const management = (stem, total, initial) =>
  `<input type="hidden" name="${stem}-TOTAL_FORMS" value="${total}"><input type="hidden" name="${stem}-INITIAL_FORMS" value="${initial}">`;

export const djangoRows = (rows, { attributes = 'destroy="DELETE"', extra = '' } = {}) =>
  `${management('lines', rows.length, rows.filter(([id]) => id).length)}
   <smart-repeat name="lines" ${attributes}>
    ${rows.map(([id, sku], i) => djangoRow(i, id, sku, extra)).join('')}
    <template>${djangoRow('__prefix__', '', '', extra)}</template>${ADD}</smart-repeat>`;

/** The same rows with no repeat around them. */
export const withoutRepeat = (markup) =>
  markup.replace(/<template>.*<\/template>|<\/?smart-repeat.*?>|<button.*?<\/button>/gs, '');

export const AB = [
  [1, 'A'],
  [2, 'B'],
];

/** What a form would post, by name. */
export const postedBy = (form) => Object.fromEntries(new FormData(form));

export const shownSkus = (repeat) =>
  repeat.rows
    .filter((row) => row.checkVisibility())
    .map((row) => row.querySelector('[name*=sku]').value);
