// What every library must do in a form. The manual's table is made from these tests' titles.
import { expect } from '@open-wc/testing';
import { endpoint } from '../../test/support/endpoint.js';
import { click } from '../../test/support/input.js';
import { listen } from '../../test/support/page.js';
import { eventually, impatiently } from './page.js';
import { Trial, type Subject } from './trial.js';

const autosave = (attributes) => `<smart-autosave delay="30" ${attributes}></smart-autosave>`;

const CLAUSES: Record<string, (trial: Trial) => Promise<void>> = {
  async read(trial) {
    await trial.open();
    await trial.isIn('initial');
  },

  async 'clean start'(trial) {
    const server = await endpoint();
    const content = trial.box() + autosave(`action="${server.url}"`);
    await trial.open(content);
    await trial.isIn('initial');
    trial.isClean();
    trial.place(`<smart-form>${content}</smart-form>`);
    trial.start();
    await trial.isIn('initial');
    await click(trial.page.root.appendChild(document.createElement('hr')));
    trial.isClean();
    expect(await server.bodies()).to.eql([]);
  },

  async edit(trial) {
    await trial.open();
    await trial.edit();
    await trial.isIn('edited');
    expect([trial.form.dirty, trial.heard]).to.eql([true, [['edit', trial.record('edited')]]]);
  },

  async load(trial) {
    await trial.open();
    const elsewhere = trial.page.root.appendChild(document.createElement('input'));
    elsewhere.focus();
    trial.form.value = trial.record('first');
    expect(trial.form.value, 'in the same tick').to.eql(trial.record('first'));
    await trial.isIn('first');
    trial.isClean();
    expect(document.activeElement === elsewhere, 'the focus stays').to.equal(true);
  },

  async 'early load'(trial) {
    trial.place(`<smart-form>${trial.box()}</smart-form>`);
    trial.form.value = trial.record('first');
    await trial.rest();
    trial.start();
    await trial.isIn('first');
    trial.isClean();
  },

  async 'next record'(trial) {
    await trial.open();
    await trial.edit();
    await trial.isIn('edited');
    trial.page.events.length = 0;
    for (const state of ['second', 'first'] as const) {
      trial.form.value = trial.record(state);
      await trial.isIn(state);
      trial.isClean();
    }
  },

  async null(trial) {
    await trial.open();
    trial.form.value = null;
    await trial.isIn('blank');
    trial.isClean();
    trial.form.value = trial.record('first');
    await trial.isIn('first');
  },

  async reset(trial) {
    await trial.open();
    await trial.edit();
    await trial.isIn('edited');
    trial.form.reset();
    await trial.isIn('initial');
    trial.form.value = trial.record('first');
    await trial.isIn('first');
    trial.form.reset();
    await trial.isIn('initial');
    expect(trial.form.dirty, 'dirty').to.equal(false);
  },

  async required(trial) {
    const server = await endpoint();
    const content = `${trial.box('required')}<p data-error-for="f"></p><button id="send">Send</button>`;
    await trial.open(content, `action="${server.url}"`);
    const submits = listen(trial.form, 'submit');
    trial.form.value = null;
    await trial.isIn('blank');
    await click(trial.page.$('#send'));
    await trial.stays(() => {
      expect(submits.length, 'submits').to.equal(0);
      expect(trial.page.$('[data-error-for]').textContent, 'the message').not.to.equal('');
      expect(trial.boxes[0].contains(document.activeElement), 'has the focus').to.equal(true);
    });
    trial.form.value = trial.record('first');
    await trial.isIn('first');
    trial.form.requestSubmit();
    await eventually(async () => expect(await server.bodies()).to.eql([trial.record('first')]));
  },

  async disabled(trial) {
    await trial.open(trial.box('disabled'));
    await trial.stays(() => expect(trial.form.value).to.eql({}));
    await trial.open();
    trial.form.disabled = true;
    await trial.rest();
    await impatiently(() => trial.edit()).catch(() => 'Its popup may never open.');
    await trial.stays(() => trial.expectScreens('initial'));
    trial.form.disabled = false;
    await trial.isIn('initial');
    await trial.edit();
    await trial.isIn('edited');
  },

  async rows(trial) {
    const buttons = '<button data-repeat="up">Up</button><button data-repeat="remove">X</button>';
    await trial.open(`<smart-repeat name="rows"><button data-repeat="add">Add</button>
      <template><div>${buttons}${trial.box()}</div></template></smart-repeat>`);
    const press = (action, row = 0) => click(trial.page.$$(`[data-repeat=${action}]`)[row]);
    trial.form.value = { rows: [trial.record('first'), trial.record('second')] };
    await trial.hasRows('first', 'second');
    trial.isClean();
    await press('add');
    await trial.hasRows('first', 'second', 'initial');
    await press('up', 2);
    await trial.hasRows('first', 'initial', 'second');
    await trial.edit(trial.boxes[1]);
    await trial.hasRows('first', 'edited', 'second');
    trial.page.$('smart-repeat').move(1, 0);
    await trial.hasRows('edited', 'first', 'second');
    trial.page.$('smart-repeat').move(1, 2);
    await trial.hasRows('edited', 'second', 'first');
    trial.page.$('smart-repeat').removeAt(0);
    await trial.hasRows('second', 'first');
  },

  async autosave(trial) {
    const server = await endpoint();
    await trial.open(trial.box() + autosave(`action="${server.url}"`));
    await trial.edit();
    await trial.stays(async () => expect(await server.bodies()).to.eql([trial.record('edited')]));
    trial.form.value = trial.record('first');
    await trial.isIn('first');
    expect((await server.bodies()).length, 'saves').to.equal(1);
  },

  async draft(trial) {
    const content = trial.box() + autosave('draft="d" restore="auto"');
    await trial.open(content);
    await trial.edit();
    await trial.isIn('edited');
    await trial.open(content);
    await trial.isIn('edited');
    expect(trial.form.dirty, 'dirty').to.equal(true);
  },

  async 'native form'(trial) {
    trial.place(`<form><smart-form>${trial.box()}</smart-form></form>`);
    trial.start();
    await trial.isIn('initial');
    trial.form.value = trial.record('first');
    await trial.isIn('first');
    const posted = [...new FormData(trial.page.$('form'))].map((entry) => entry.join('='));
    expect(posted.length, 'entries').to.be.above(0);
    expect(posted, 'each entry once').to.eql([...new Set(posted)]);
    trial.form.name = 'json';
    await trial.rest();
    expect([...new FormData(trial.page.$('form'))].map(([name, json]) => `${name}=${json}`)).to.eql(
      [`json=${JSON.stringify(trial.record('first'))}`],
    );
    trial.page.$('form').reset();
    await trial.isIn('initial');
  },
};

/** Runs the contract on each of a library's subjects. `more` adds tests of its own. */
export function contract(library: string, subjects: Record<string, Subject>, more?: () => void) {
  describe(library, () => {
    for (const [name, subject] of Object.entries(subjects)) {
      describe(name, () => {
        for (const [clause, run] of Object.entries(CLAUSES)) {
          if (subject.without?.includes(clause)) continue;
          const limit = subject.limits?.[clause];
          it(limit ? `${clause} fails: ${limit.why}` : clause, async () => {
            const trial = new Trial(subject);
            if (!limit) await run(trial);
            else {
              const failure = await impatiently(() => run(trial)).catch((error) => error);
              expect(failure?.name, 'the limit still stands').to.equal('AssertionError');
            }
            expect([...new Set(trial.page.codes())], 'problems').to.eql(
              limit?.problem ? [limit.problem] : [],
            );
          });
        }
      });
    }
    more?.();
  });
}
