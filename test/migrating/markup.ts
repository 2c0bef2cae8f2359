import { fc } from '../support/fast-check.bundle.js';

const one = (...choices) => fc.constantFrom(...choices);
const oneWord = (words) => one(...words.split(' '));
const mostly = (usual, other, weight = 4) =>
  fc.oneof({ arbitrary: usual, weight }, { arbitrary: other, weight: 1 });
const sometimes = (...texts) => mostly(one(''), one(...texts), 7);

const name = fc
  .tuple(
    mostly(oneWord('a b c d'), one('x.y', '0', '1', '[e]', 'é f', 'f:g'), 8),
    fc.oneof(
      one(''),
      oneWord('[] [k] [m] [0] [1]'),
      oneWord('[k][n] [k][] [0][k] [1][k] [5] [][k] [][m] [][k][]'),
      one('', '[]', '[][k]', '[][m]', '.k', '[k.n]', '[k[n]]', '[k'),
      oneWord('[k][0] [k][1] [0][0] [0][] [][] [][0] [][k][n] [][k][m] [k][][n] [01] [-1] [k]n ]'),
    ),
    mostly(
      one(''),
      oneWord(':string :number :boolean :null :array :object :skip :other :json :date'),
    ),
  )
  .map((parts) => parts.join(''));

const word = mostly(
  one('x', '', 'y', '0', '1', '1.50', 'on', 'true', 'false', 'no', 'null', ' é &amp; + '),
  one('[]', '{}', '[1]', '{&quot;k&quot;:1}', ' ', '-1e3', '12345678901234567890', 'x&#10;y'),
  6,
);
const choices = fc.array(
  fc.record({
    value: mostly(word, one(null), 12),
    on: fc.boolean(),
    off: sometimes('disabled'),
    group: sometimes('<optgroup>', '<optgroup disabled>'),
  }),
  { maxLength: 3 },
);

const valued = (value) => (value === null ? '' : `value="${value}"`);
const input = (type, name, value, rest = '') =>
  `<input type="${type}" name="${name}" ${valued(value)} ${rest}>`;
const box = ({ name, word, on, rest, valueless, unticked }) =>
  input('checkbox', name, valueless ? null : word, `${on ? 'checked' : ''} ${rest} ${unticked}`);
const backing = (f) => input('hidden', f.name, f.backing);
const seed = ({ name, on }) =>
  input('hidden', `${name.split(/[[:]/)[0] || 'a'}:${on ? 'array' : 'object'}`, on ? '[]' : '{}');
const group = (type) => (f) =>
  f.choices
    .map(({ value, on, off }) => input(type, f.name, value, `${on ? 'checked' : ''} ${off}`))
    .join('');
const option = ({ value, on, off, group }) =>
  `${group}<option ${valued(value)} ${on ? 'selected' : ''} ${off}> o  p </option>`;
const select = (shape) => (f) =>
  `<select name="${f.name}" ${shape} ${f.rest}>${f.choices.map(option).join('')}</select>`;

const KINDS = [
  (f) => input('text', f.name, f.word, f.rest),
  (f) => input('hidden', f.name, f.word, f.rest),
  (f) => input('number', f.name, f.word, f.rest),
  (f) => input(f.rare, f.name, f.word, f.rest),
  box,
  (f) => backing(f) + box(f),
  (f) => (f.valueless ? box(f) + backing(f) : backing(f) + group('radio')(f)),
  seed,
  group('checkbox'),
  group('radio'),
  select(''),
  (f) => select(f.on ? 'size="3"' : '')(f),
  select('multiple'),
  (f) => `<textarea name="${f.name}" ${f.rest}>${f.word}${f.on ? '\nz' : ''}</textarea>`,
  (f) => `<div contenteditable="${f.editable}" data-name="${f.name}">${f.word}${f.html}</div>`,
  (f) =>
    `<button name="${f.name}" value="${f.word}"></button><output name="${f.name}">1</output>` +
    `<input value="unnamed" ${f.on ? `data-name="${f.name}"` : ''}>`,
];

const field = fc.record({
  kind: one(...KINDS),
  word,
  choices,
  on: fc.boolean(),
  valueless: fc.boolean(),
  backing: one('0', ''),
  rare: oneWord('range date color email password NUMBER file image submit reset button'),
  editable: mostly(one('true'), one('', 'false')),
  html: sometimes('<b>b</b><br>c', '<i id="i">i</i>'),
  rest: fc
    .tuple(
      sometimes('disabled', 'disabled', 'readonly', 'hidden'),
      sometimes(...['string', 'number', 'boolean'].map((type) => `data-value-type="${type}"`)),
    )
    .map((attributes) => attributes.join(' ')),
  unticked: sometimes(...['no', 'false', ''].map((text) => `data-unchecked-value="${text}"`)),
  fieldset: sometimes(
    '<fieldset name="set">',
    '<fieldset disabled>',
    '<fieldset disabled><legend>',
  ),
});

/** Pieces of markup. A few names are drawn first, so that fields often meet under one. */
export const pieces = fc
  .tuple(
    fc.array(name, { minLength: 2, maxLength: 8, size: 'max' }),
    fc.array(fc.tuple(field, fc.nat(839)), { minLength: 1, maxLength: 12, size: 'max' }),
  )
  .map(([names, fields]) =>
    fields.map(([f, at]) => {
      const markup = f.kind({ ...f, name: names[at % names.length] });
      return f.fieldset ? `${f.fieldset}${markup}</fieldset>` : markup;
    }),
  );
