import { expect } from '@open-wc/testing';
import { serialize } from '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { place } from '../support/page.js';

const RUNS = { seed: 20261221, numRuns: 150 };

const text = fc.oneof(
  fc.constantFrom('', '007', ' a  b ', '<b>&amp;', 'true', '1e3', '日本', 'a\u00a0b'),
  fc.string({ unit: 'grapheme', maxLength: 6 }).map((s) => s.replace(/\p{Cc}/gu, '')),
);
const lines = fc.array(text, { maxLength: 3 }).map((parts) => parts.join('\n'));
const options = '<option>a</option><option value="1">b</option><option value="">c</option>';

const KINDS = {
  text: (name) => `<input name="${name}" value="x">`,
  area: (name) => `<textarea name="${name}"></textarea>`,
  number: (name) => `<input type="number" name="${name}">`,
  date: (name) => `<input type="date" name="${name}">`,
  hidden: (name) => `<input type="hidden" name="${name}" value="h">`,
  flag: (name) => `<input type="checkbox" name="${name}" checked>`,
  box: (name) => `<input type="checkbox" name="${name}" value="yes">`,
  backed: (name) =>
    `<input type="hidden" name="${name}" value="0"><input type="checkbox" name="${name}" value="1">`,
  boxes: (name) =>
    ['p', 'q'].map((v) => `<input type="checkbox" name="${name}" value="${v}">`).join(''),
  radios: (name) =>
    ['p', 'q'].map((v) => `<input type="radio" name="${name}" value="${v}">`).join(''),
  select: (name) => `<select name="${name}">${options}</select>`,
  multiple: (name) => `<select multiple name="${name}">${options}</select>`,
  pair: (name) => `<input name="${name}"><input name="${name}">`,
  disabled: (name) => `<input name="${name}" value="d" disabled>`,
  region: (name) => `<div contenteditable data-name="${name}">r</div>`,
  money: (name) => `<smart-number name="${name}" decimals="2"></smart-number>`,
};
const NAMES = [
  (i) => `k${i}`,
  (i) => `a[k${i}]`,
  (i) => `b.c.k${i}`,
  (i) => `list[${i % 3}][k${i}]`,
  (i) => `rows[][k${i}]`,
  (i) => `t${i}[]`,
  (i) => `ids[${i * 1000}]`,
];
const markupOf = (kinds) =>
  fc
    .array(fc.tuple(fc.constantFrom(...kinds), fc.constantFrom(...NAMES)), {
      minLength: 1,
      maxLength: 10,
    })
    .map((fields) => fields.map(([kind, name], i) => KINDS[kind](name(i))).join(''));
const markup = markupOf(Object.keys(KINDS));

const edits = fc.array(
  fc.record({
    at: fc.nat(),
    pick: fc.nat(2),
    text,
    lines,
    number: fc.constantFrom('', '0', '-1.5', '9007199254740993', '0.1', '12345678901234567.25'),
  }),
  { maxLength: 12 },
);

function apply(root, { at, pick, ...values }) {
  const fields = root.querySelectorAll(
    'input:not([type=hidden],:disabled),textarea,select,[contenteditable],smart-number',
  );
  const field = fields[at % fields.length];
  if (!field) return;
  if (field.isContentEditable) {
    field.style.whiteSpace = 'pre-wrap';
    field.textContent = `${values.lines}\n`;
  } else if (field.options)
    field.options[pick].selected = !field.multiple || !field.options[pick].selected;
  else if (field.type === 'checkbox' || field.type === 'radio') field.checked = !field.checked;
  else if (field.type === 'date') field.value = pick ? '2030-05-04' : '';
  else field.value = values[{ number: 'number', textarea: 'lines' }[field.type] ?? 'text'];
}

/** The keys of a value, and which of them hold lists. */
const shapeOf = (value) =>
  Array.isArray(value)
    ? ['list', ...value.filter((item) => item && typeof item === 'object').map(shapeOf)]
    : value && typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shapeOf(item)]))
      : 'value';

function check(arbitraries, property) {
  fc.assert(
    fc.property(...arbitraries, (fields, ...rest) => {
      const page = place(`<smart-form>${fields}</smart-form><smart-form>${fields}</smart-form>`);
      property(page, ...rest);
      page.root.remove();
    }),
    RUNS,
  );
}

describe('the four laws', () => {
  it('markup decides the shape', () =>
    check([markup, edits], ({ form }, steps) => {
      const shape = shapeOf(form.value);
      for (const step of steps) {
        apply(form, step);
        expect(shapeOf(form.value)).to.eql(shape);
      }
    }));

  it('a value survives the round trip', () =>
    check([markup, edits], ({ form, problems }, steps) => {
      for (const step of steps) apply(form, step);
      const { value, innerHTML } = form;
      const copy = form.nextElementSibling;
      copy.value = value;
      expect(copy.value).to.eql(value);
      form.value = { ...value };
      expect([form.value, form.innerHTML, problems]).to.eql([value, innerHTML, []]);
    }));

  const change = fc.tuple(
    fc.nat(),
    fc.constantFrom(
      (field) => field.remove(),
      (field) => field.toggleAttribute('disabled'),
      (field) => field.toggleAttribute('data-form-ignore'),
      (field) => field.setAttribute('name', 'renamed[]'),
      (field) => field.parentNode.prepend(field),
      (field) => field.insertAdjacentHTML('afterend', '<input name="added" value="new">'),
    ),
  );

  it('the DOM is the truth, in the same tick', () =>
    check([markup, edits, fc.array(change, { maxLength: 6 })], ({ form }, steps, changes) => {
      changes.forEach(([at, mutate], i) => {
        const before = form.value;
        if (form.children.length) mutate(form.children[at % form.children.length]);
        if (steps[i]) apply(form, steps[i]);
        const { value } = form;
        expect(value).to.not.equal(before);
        // `serialize` caches nothing.
        expect(value).to.eql(serialize(form));
        expect(value).to.eql(JSON.parse(JSON.stringify(value)));
      });
    }));

  const anything = fc.oneof(
    text,
    fc.integer(),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.boolean(),
    fc.array(text, { minLength: 2 }),
    fc.constant({ x: 1 }),
  );
  const strict = ['text', 'area', 'number', 'date', 'hidden', 'radios', 'select', 'region'];

  it('nothing is lost in silence', () =>
    check(
      [fc.constantFrom(...strict).map((kind) => `${KINDS[kind]('a')}<input name="b">`), anything],
      ({ form, problems }, given) => {
        form.value = { a: given, b: 'kept' };
        const { a, b } = form.value;
        expect(b).to.equal('kept');
        if (problems.length) expect([a, problems[0].path]).to.eql([given, ['a']]);
        else if (typeof a === 'number') expect(a).to.equal(Number(given) + 0);
        else expect(`${a ?? ''}`).to.equal(`${given}`);
      },
    ));
});

describe("the browser's own FormData", () => {
  const plain = Object.keys(KINDS).filter((kind) => !['region', 'money', 'backed'].includes(kind));
  const wrapper = fc.constantFrom(
    (fields) => fields,
    (fields) => `<fieldset disabled>${fields}</fieldset>`,
    (fields) => `<fieldset disabled><legend>${fields}</legend></fieldset>`,
    (fields) => `<fieldset disabled><legend></legend><legend>${fields}</legend></fieldset>`,
    (fields) =>
      `${fields}<input value="unnamed"><button name="b" value="1"></button><output name="o">1</output>`,
  );
  const forms = fc.array(fc.tuple(fc.constantFrom(...plain), wrapper), {
    minLength: 1,
    maxLength: 8,
  });

  it('agrees on which fields count and what they hold', () => {
    fc.assert(
      fc.property(forms, edits, (fields, steps) => {
        const { root, form, $ } = place(
          `<form><smart-form>${fields.map(([kind, wrap], i) => wrap(KINDS[kind](`k${i}`))).join('')}</smart-form></form>`,
        );
        for (const step of steps) apply(form, step);
        // The documented differences: types, and a key for what the browser leaves out.
        const ours = Object.entries(form.value).flatMap(([name, value]) =>
          [value]
            .flat()
            .map((item) =>
              item === true
                ? 'on'
                : item === null && $(`[name=${name}]`).type === 'number'
                  ? ''
                  : item,
            )
            .filter((item) => item !== null && item !== false)
            .map((item) => [name, `${item}`]),
        );
        expect(ours).to.eql([...new FormData($('form'))]);
        root.remove();
      }),
      RUNS,
    );
  });
});
