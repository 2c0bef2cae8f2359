import { fc } from './fast-check.bundle.js';

const escape = (text) => text.replace(/[&"<]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const name = fc.constantFrom(
  ...['a', 'tags', 'tags[]', 'a[b]', 'lines[0].sku', 'lines[7]sku', 'lines-0-sku', 'user.name'],
  ...['due_on(1i)', 'n:number', 'x:skip', '_method', '__proto__', 'action', 'elements', 'é &='],
);
const text = fc
  .constantFrom('', '0', '007', '1.50', ' a  b ', '<b>&amp;', 'true', '日本', 'one\ntwo', 'a+b%20')
  .map(escape);
const flag = (word) => fc.constantFrom('', '', word);
const option = fc
  .tuple(text, fc.constantFrom('', 'selected', 'selected', 'selected disabled'))
  .map(([value, state]) => `<option value="${value}" ${state}>x</option>`);

const field = fc
  .record({
    name,
    text,
    checked: fc.constantFrom('', 'checked'),
    options: fc.array(option, { maxLength: 3 }).map((all) => all.join('')),
    extra: fc.constantFrom('', '', '', 'disabled', 'readonly', 'data-form-ignore'),
  })
  .chain(({ name, text, checked, options, extra }) => {
    const own = `name="${escape(name)}" ${extra}`;
    return fc.constantFrom(
      ...['text', 'hidden', 'number', 'date', 'submit'].map(
        (type) => `<input type="${type}" ${own} value="${text}">`,
      ),
      `<input type="checkbox" ${own} ${checked}>`,
      `<input type="checkbox" ${own} value="${text}" ${checked}>`,
      `<input type="radio" ${own} value="${text}" ${checked}>`,
      `<input type="file" ${own}>`,
      `<input ${own} dirname="direction" dir="rtl">`,
      `<textarea ${own}>${text}</textarea>`,
      `<select ${own}>${options}</select>`,
      `<select multiple ${own}>${options}</select>`,
      `<smart-number ${own} decimals="2" value="12.5"></smart-number>`,
    );
  });

const group = fc
  .tuple(fc.array(field, { maxLength: 4 }), flag('disabled'))
  .map(([fields, state]) => `<fieldset ${state}>${fields.join('')}</fieldset>`);

/** Any mix of fields that a browser knows, under the names that servers use. */
export const anyFields = fc
  .array(fc.oneof(field, field, group), { minLength: 1, maxLength: 7 })
  .map((parts) => parts.join(''));

/** Entries that can be compared: a file is its name. */
export const plainEntries = (entries) =>
  [...entries].map(([name, value]) => [name, value instanceof File ? { file: value.name } : value]);
