// Forms as people set them up, each with rows of five fields.
const fields = (name, number) =>
  `<input name="${name('sku')}"><input name="${name('title')}">${number(name('qty'))}${number(name('price'))}<input type="checkbox" name="${name('gift')}">`;

const plainNumber = (name) => `<input type="number" name="${name}">`;
const smartNumber = (name) => `<smart-number name="${name}" decimals="2"></smart-number>`;

const plainRows = (rows) =>
  Array.from(
    { length: rows },
    (_, i) => `<div>${fields((key) => `rows[${i}][${key}]`, plainNumber)}</div>`,
  ).join('');

export const invoiceRow = `<div>${fields((key) => key, smartNumber)}</div>`;
const repeat = (attributes = '') =>
  `<smart-repeat name="rows" ${attributes}><template>${invoiceRow}</template></smart-repeat>`;

export const rowsRecord = (rows) => ({
  rows: Array.from({ length: rows }, (_, i) => ({
    sku: `A${i}`,
    title: 'Desk',
    qty: 2,
    price: 19,
    gift: false,
  })),
});

/** Each gives its markup for this many rows, and may then prepare the form. */
export const SET_UPS = {
  bare: { markup: (rows) => `<smart-form>${plainRows(rows)}</smart-form>` },
  adapter: {
    markup: (rows) => `<smart-form>${plainRows(rows)}</smart-form>`,
    prepare: (form) => (form.options = { adapters: [{ selector: '.none', read: () => null }] }),
  },
  named: {
    markup: (rows) => `<form><smart-form name="order">${plainRows(rows)}</smart-form></form>`,
  },
  errors: {
    markup: (rows) => `<smart-form>${plainRows(rows)}</smart-form>`,
    loaded: (form) =>
      form.setErrors(
        Object.fromEntries(form.value.rows.map((_, i) => [`rows[${i}][title]`, 'Is taken.'])),
      ),
  },
  invoice: {
    markup: () =>
      `<form><smart-form>${repeat()}<smart-autosave draft="bench"></smart-autosave></smart-form></form>`,
  },
  everything: {
    markup: () =>
      `<smart-form lossless reply="merge" reset-to="saved" data="form"><form method="post">${repeat('destroy="_destroy"')}
        <smart-autosave data="form" draft="bench" trigger="interval" interval="9000000"></smart-autosave></form></smart-form>`,
    prepare: (form) =>
      form.addEventListener('serialized', ({ detail }) => (form.value = { id: 7, ...detail })),
  },
};
