import { parse } from '@conform-to/dom';
import AutoNumeric from 'autonumeric';
import Syphon from 'backbone.syphon';
import FormDataJson from 'form-data-json-convert';
import formSerialize from 'form-serialize';
import $ from 'jquery';
import 'jquery-serializejson';
import { brackets, dots, markup, mount, record } from './fixture.js';
import { check, idle, race, time } from './measure.js';

const firstText = (value) => value.rows[0].text;

async function withForms(fields, work) {
  const forms = {
    ours: mount('smart-form', markup(fields)),
    bracketed: mount('form', markup(fields, brackets)),
    dotted: mount('form', markup(fields, dots)),
  };
  await idle();
  const result = await work(forms);
  for (const form of Object.values(forms)) form.remove();
  return result;
}

function readers({ ours, bracketed, dotted }) {
  const fields = [...bracketed.elements].map((field) => [field, /checkbox|radio/.test(field.type)]);
  return {
    'smart-form': [ours, () => ours.value, firstText],
    floor: [
      bracketed,
      () => fields.map(([field, ticks]) => (ticks ? field.checked : field.value)),
      (list) => list[0],
    ],
    FormData: [bracketed, () => [...new FormData(bracketed)], (list) => list[0][1]],
    Conform: [
      dotted,
      () => parse(new FormData(dotted), { resolve: (value) => ({ value }) }).value,
      firstText,
    ],
    'form-serialize': [
      bracketed,
      () => formSerialize(bracketed, { hash: true, empty: true }),
      firstText,
    ],
    serializeJSON: [bracketed, () => $(bracketed).serializeJSON(), firstText],
    Syphon: [bracketed, () => Syphon.serialize(bracketed), firstText],
    'form-data-json': [bracketed, () => FormDataJson.toJson(bracketed), firstText],
  };
}

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value)]));

/** With `rename`, a field is renamed before each read too. */
export const read = (fields, rename) =>
  withForms(fields, (forms) => {
    const contenders = mapValues(readers(forms), ([form, work, pick]) => (stamp, name) => {
      form.querySelector('input').value = stamp;
      if (rename) form.querySelector('[type=email]').name = stamp;
      const [ms, result] = time(work);
      check(pick(result), stamp, name);
      if (rename && pick === firstText) check(result[stamp], 'a@example.com', name);
      return ms;
    });
    return race(contenders, fields > 1000 ? 8 : 20, fields > 1000 ? 3 : 10);
  });

export const write = (fields) =>
  withForms(fields, ({ ours, bracketed }) => {
    const differing = [...bracketed.querySelectorAll('[name$="[text]"],[name$="[city]"]')];
    const writers = {
      'smart-form': [ours, (value) => (ours.value = value)],
      floor: [
        bracketed,
        ({ rows }) => differing.forEach((input) => (input.value = `${rows[0].text}`)),
      ],
      Syphon: [bracketed, (value) => Syphon.deserialize(bracketed, byIndex(value))],
      'form-data-json': [bracketed, (value) => FormDataJson.fromJson(bracketed, value)],
    };
    // Syphon takes a list for one field's value, so it gets its rows as an object.
    const byIndex = ({ rows }) => ({ rows: { ...rows } });
    const contenders = mapValues(writers, ([form, work]) => (stamp, name) => {
      const value = record(fields, stamp);
      const [ms] = time(() => work(value));
      check(form.lastChild.querySelector('[name$="[city]"]').value, stamp, name);
      return ms;
    });
    return race(contenders, 20, 10);
  });

/** Creation, up to and including layout. */
export function numbers(count) {
  const creating = (create, shown) => async (_, name) => {
    const box = document.body.appendChild(document.createElement('div'));
    const start = performance.now();
    const instances = await create(box);
    check(box.offsetHeight > 0, true, name);
    const ms = performance.now() - start;
    check(shown(box.lastChild).replace(/\s/, ' '), '1.234,50 €', name);
    for (const instance of instances) instance.remove?.();
    box.remove();
    return ms;
  };
  const euro = {
    currencySymbol: ' €',
    currencySymbolPlacement: 's',
    decimalCharacter: ',',
    digitGroupSeparator: '.',
  };
  return race(
    {
      floor: creating(
        (box) => ((box.innerHTML = '<input value="1.234,50 €">'.repeat(count)), []),
        (input) => input.value,
      ),
      'smart-form': creating(
        (box) => {
          box.innerHTML =
            '<smart-number locale="de-DE" currency="EUR" value="1234.5"></smart-number>'.repeat(
              count,
            );
          return Promise.all([...box.children].map((element) => element.updateComplete));
        },
        (element) => element.shadowRoot.querySelector('input').value,
      ),
      AutoNumeric: creating(
        (box) => {
          box.innerHTML = '<input value="1234.5">'.repeat(count);
          return [...box.children].map((input) => new AutoNumeric(input, euro));
        },
        (input) => input.value,
      ),
    },
    8,
  );
}
