/** Ten fields. `name` writes a path in some library's notation. */
const row = (name) => `<div>
  <input name="${name('text')}"><input type="email" name="${name('email')}" value="a@example.com">
  <input type="number" name="${name('number')}" value="1"><input type="checkbox" name="${name('box')}" checked>
  <select name="${name('select')}"><option>a</option><option>b</option></select>
  <textarea name="${name('area')}">text</textarea>
  <input name="${name('to', 'street')}" value="s"><input name="${name('to', 'city')}" value="c">
  <input type="radio" name="${name('radio')}" value="x" checked><input type="radio" name="${name('radio')}" value="y">
</div>`;

export const brackets = (keys) => keys.map((key) => `[${key}]`).join('');
export const dots = (keys) => keys.map((key) => `.${key}`).join('');

export const markup = (fields, notation = brackets) =>
  Array.from({ length: fields / 10 }, (_, i) =>
    row((...keys) => `rows[${i}]${notation(keys)}`),
  ).join('');

export const repeatMarkup = `<smart-repeat name="rows"><template>${row((...keys) => keys.join('.'))}</template></smart-repeat>`;

/** A whole record, in which two fields of every ten depend on `stamp`. */
export const record = (fields, stamp) => ({
  rows: Array.from({ length: fields / 10 }, () => ({
    text: stamp,
    email: 'a@example.com',
    number: 1,
    box: true,
    select: 'a',
    area: 'text',
    to: { street: 's', city: stamp },
    radio: 'x',
  })),
});

/** Hidden, so that no contender is charged for the browser's layout. */
export function mount(tag, html) {
  const element = document.createElement(tag);
  element.hidden = true;
  element.innerHTML = html;
  return document.body.appendChild(element);
}
