import { markup, mount, record, repeatMarkup } from './fixture.js';
import { check, idle, race, time } from './measure.js';

export function scaling() {
  const fill = (rows) => async (stamp) => {
    const form = mount('smart-form', repeatMarkup);
    await idle();
    const value = record(rows * 10, stamp);
    const [ms] = time(() => (form.value = value));
    check(form.value.rows[rows - 1].text, stamp, 'the repeat');
    form.remove();
    return ms;
  };
  const connect = (fields) => () => {
    const form = document.createElement('smart-form');
    form.hidden = true;
    form.innerHTML = markup(fields);
    const [ms, value] = time(() => document.body.appendChild(form).value);
    check(value.rows[fields / 10 - 1].radio, 'x', 'the form');
    form.remove();
    return ms;
  };
  return race(
    {
      'fill 100': fill(100),
      'fill 1000': fill(1000),
      'connect 1000': connect(1000),
      'connect 10000': connect(10_000),
    },
    5,
  );
}

let lasting;

/** Adds and removes rows in one lasting form, and whole forms beside it. */
export async function churn(rounds) {
  const parts = `${repeatMarkup}<smart-number name="n"></smart-number><smart-choice name="c"></smart-choice><smart-autosave></smart-autosave>`;
  lasting ??= mount('smart-form', parts);
  for (let i = 0; i < rounds; i++) {
    const passing = mount('smart-form', parts);
    for (const form of [lasting, passing]) form.value = record(50, `${i}`);
    await idle();
    lasting.value = null;
    passing.remove();
  }
  await idle();
}
