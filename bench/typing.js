import { createElement as h, useEffect, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { useForm, useFormState, useWatch } from 'react-hook-form';
import { mount } from './fixture.js';
import { check, idle, nextTask, race } from './measure.js';
import { invoiceRow, rowsRecord, SET_UPS } from './set-ups.js';

const once = (target, type) =>
  new Promise((resolve) => target.addEventListener(type, resolve, { once: true }));

/** The time until `work` has settled, and all that it left for the same task has run. */
async function timeAll(work) {
  await nextTask();
  const start = performance.now();
  await work();
  await nextTask();
  return performance.now() - start;
}

function typeInto(input, text) {
  // React ignores a value that was set through its own setter.
  Reflect.set(HTMLInputElement.prototype, 'value', text, input);
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

export async function build(name, rows, isFilled = true) {
  const { markup, prepare, loaded } = SET_UPS[name];
  const box = mount('div', markup(rows));
  const form = box.querySelector('smart-form');
  prepare?.(form);
  await form.updateComplete;
  if (isFilled) form.value = rowsRecord(rows);
  loaded?.(form);
  await idle(300);
  const remove = async () => {
    form.addEventListener('save', (event) => event.preventDefault());
    box.remove();
    await idle(50);
    localStorage.clear();
  };
  return { form, remove };
}

/** The first field of the middle row, so that no comparison is lucky enough to end at once. */
function middleOf(root) {
  const inputs = root.querySelectorAll('[name*="sku"]');
  return [inputs[inputs.length >> 1], inputs.length >> 1];
}

export function keyIn(form) {
  const [input, row] = middleOf(form);
  return (stamp, name) =>
    timeAll(async () => {
      const heard = once(form, 'serialized');
      typeInto(input, stamp);
      check((await heard).detail.rows[row].sku, stamp, name);
    });
}

/** Registered inputs. Values and dirty state are followed by `subscribe`, or by hooks in a child. */
function hookForm(rows, byHooks) {
  const box = mount('div', '');
  const defaultValues = rowsRecord(rows);
  const types = { qty: 'number', price: 'number', gift: 'checkbox' };
  const tell = (detail) => box.dispatchEvent(new CustomEvent('values', { detail }));
  function Watcher({ control }) {
    const detail = { values: useWatch({ control }), isDirty: useFormState({ control }).isDirty };
    useLayoutEffect(() => void tell(detail));
  }
  function App() {
    const { register, subscribe, control } = useForm({ defaultValues });
    const formState = { values: true, isDirty: true };
    useEffect(() => (byHooks ? undefined : subscribe({ formState, callback: tell })), [subscribe]);
    const input = (i, key) =>
      h('input', {
        key,
        type: types[key],
        ...register(`rows.${i}.${key}`, { valueAsNumber: types[key] === 'number' }),
      });
    const list = defaultValues.rows.map((row, i) =>
      h(
        'div',
        { key: i },
        Object.keys(row).map((key) => input(i, key)),
      ),
    );
    return h('div', null, list, byHooks && h(Watcher, { control }));
  }
  const root = createRoot(box);
  flushSync(() => root.render(h(App)));
  const [field, row] = middleOf(box);
  const key = (stamp, name) =>
    timeAll(async () => {
      const heard = once(box, 'values');
      typeInto(field, stamp);
      check((await heard).detail.values.rows[row].sku, stamp, name);
    });
  return { key, remove: () => (root.unmount(), box.remove()) };
}

export async function againstHookForm(rows) {
  const [bare, hooks, subscriber] = [
    await build('bare', rows),
    hookForm(rows, true),
    hookForm(rows),
  ];
  const contenders = {
    bare: keyIn(bare.form),
    'RHF, hooks': hooks.key,
    'RHF, subscribe': subscriber.key,
  };
  const times = await race(contenders, 12, 5);
  hooks.remove();
  subscriber.remove();
  await bare.remove();
  return times;
}

/** One set-up beside a bare form, so that both meet the same machine. */
export async function typing(name, rows) {
  const [bare, other] = [await build('bare', rows), await build(name, rows)];
  const times = await race({ bare: keyIn(bare.form), [name]: keyIn(other.form) }, 8, 4);
  await bare.remove();
  await other.remove();
  return times;
}

export async function changingRows(rows) {
  const [bare, { form, remove }] = [await build('bare', rows), await build('invoice', rows)];
  const repeat = form.querySelector('smart-repeat');
  const changing = (change, count) => (_, name) =>
    timeAll(async () => {
      const heard = once(form, 'serialized');
      change();
      check((await heard).detail.rows.length, count, name);
    });
  const contenders = {
    bare: keyIn(bare.form),
    'add a row': changing(() => repeat.add(), rows + 1),
    'remove the first': changing(() => repeat.removeAt(0), rows),
  };
  const times = await race(contenders, 12);
  await bare.remove();
  await remove();
  return times;
}

export function filling(rows) {
  const record = rowsRecord(rows);
  const contenders = {
    async 'by hand'() {
      const box = mount('form', `<div><template>${invoiceRow}</template></div>`);
      // A form's own members are slow to reach, as its fields may hide them.
      const list = box.firstChild;
      const ms = await timeAll(() => {
        for (const values of record.rows) {
          const row = document.importNode(list.firstChild.content, true).firstChild;
          for (const field of row.children) {
            field[field.type === 'checkbox' ? 'checked' : 'value'] = values[field.name];
          }
          list.append(row);
        }
      });
      box.remove();
      return ms;
    },
    async invoice(_, name) {
      const { form, remove } = await build('invoice', rows, false);
      const ms = await timeAll(() => void (form.value = record));
      check(form.value.rows.at(-1).sku, `A${rows - 1}`, name);
      await remove();
      return ms;
    },
  };
  return race(contenders, 3);
}

/** A keystroke in a set-up of this size. */
export async function keystrokeIn(name, rows) {
  const { form, remove } = await build(name, rows);
  const times = await race({ [name]: keyIn(form) }, 6, 4);
  await remove();
  return times[name];
}
