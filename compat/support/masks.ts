import { endpoint } from '../../test/support/endpoint.js';
import { click } from '../../test/support/input.js';
import { masked } from './subjects.js';
import { Trial } from './trial.js';

/** A masked input in a form that saves itself. `wrap` may put its box in a repeat. */
export async function maskedForm(start, wrap = (box) => box) {
  const server = await endpoint();
  const trial = new Trial({
    ...masked((box) => start(box.firstElementChild)),
    markup: () => '<input name="f">',
    lag: 150,
  });
  await trial.open(
    `${wrap(trial.box())}<hr><smart-autosave delay="30" action="${server.url}"></smart-autosave>`,
  );
  return {
    trial,
    async load(record) {
      trial.form.value = record;
      await trial.rest();
    },
    enter: () => click(trial.page.$('input')),
    leave: () => click(trial.page.$('hr')),
    async outcome() {
      await trial.rest();
      const text = trial.page.$('input').value;
      return { text, saved: await server.bodies(), problems: trial.page.codes() };
    },
  };
}

export const inRows = (box) =>
  `<smart-repeat name="rows"><template>${box}</template></smart-repeat>`;
