import { expect } from '@open-wc/testing';
import { endpoint } from '../../test/support/endpoint.js';
import { click, press } from '../../test/support/input.js';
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

/** Tests of a `000-000` mask that has a history of its own. */
export function undoTests(start) {
  async function secondRecord() {
    const page = await maskedForm(start);
    await page.enter();
    await press(...'111222');
    await page.leave();
    const { saved } = await page.outcome();
    await page.load({ f: '333-444' });
    for (const step of [page.enter, page.leave, page.enter]) await step();
    return { ...page, saved };
  }

  it('undoes nothing into the last record', async () => {
    const { outcome, saved } = await secondRecord();
    await press('Control+z', 'Control+z', 'Control+y');
    expect(await outcome()).to.eql({ text: '333-444', saved, problems: [] });
    await press('End', 'Backspace');
    expect((await outcome()).saved.at(-1)).to.eql({ f: '333-44' });
  });

  it("undoes this record's edits, and no more", async () => {
    const { outcome } = await secondRecord();
    await press('End', 'Backspace', 'Backspace', 'Control+z');
    expect((await outcome()).text).to.equal('333-44');
    await press('Control+z', 'Control+z', 'Control+z');
    expect((await outcome()).text).to.match(/^333-444?$/);
  });
}
