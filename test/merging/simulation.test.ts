import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { fc } from '../support/fast-check.bundle.js';
import { ORDER } from '../support/order.js';
import { place, sleep } from '../support/page.js';
import { inVirtualTime } from '../support/virtual-time.js';

// The real elements, with a person, a second editor, a late store and a bad network around them.

/** Gives new rows their ids, and refuses a value that was made from an older version. */
function makeServer() {
  let lastId = 1;
  const server = {
    record: { id: 7, version: 1, title: '', note: '', lines: [{ id: 1, sku: 'first:' }] },
    put(value) {
      if (value.version !== server.record.version) return false;
      const lines = value.lines.map(({ id, sku }) => ({ id: id ?? ++lastId, sku }));
      server.record = { ...value, version: value.version + 1, lines };
      return true;
    },
  };
  return server;
}

function connect(form, autosave, server, fates) {
  autosave.save = async (value) => {
    const { fate = 'ok', there = 10, back = 10 } = fates.shift() ?? {};
    await sleep(there);
    const isAccepted = fate !== 'error' && server.put(value);
    const reply = server.record;
    await sleep(back);
    if (fate !== 'ok') throw new TypeError('No reply');
    if (isAccepted) return reply;
    if (reply.version > form.value.version) form.merge(reply);
    throw new Error('Out of date');
  };
}

function bindLate(form, state, delay) {
  form.addEventListener('serialized', ({ detail }) => {
    const next = (state = { ...state, ...detail });
    setTimeout(() => (form.value = next), delay);
  });
}

const nameOf = (sku) => sku.split(':')[0];

async function run({ fates, steps, storeDelay }, wait) {
  const { form, root, $, $$, problems } = place(
    `<smart-form><input type="hidden" name="version:number">${ORDER}<smart-autosave reply="merge"></smart-autosave></smart-form>`,
  );
  const [autosave, repeat, server] = [$('smart-autosave'), $('smart-repeat'), makeServer()];
  form.timeout = 0;
  form.value = server.record;
  connect(form, autosave, server, [...fates]);
  if (storeDelay !== null) bindLate(form, { ...server.record, owner: 'x' }, storeDelay);
  await wait(100);

  // What each has typed, by field or row. The person keeps to the title and the rows not "theirs".
  const typed = { title: '', note: '', first: 'first:' };
  const removed = new Set();
  const key = (input, text, name) => {
    input.value += text;
    typed[name] = (typed[name] ?? '') + text;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };
  const theirs = (change, delay) => {
    server.put({ ...server.record, ...change });
    const pushed = server.record;
    setTimeout(() => pushed.version > form.value.version && form.merge(pushed), delay);
  };
  for (const [i, { action, at, pause, delay }] of steps.entries()) {
    const skus = $$('[name$="[sku]"]');
    const mine = skus.filter(
      ({ value }) => !value.startsWith('theirs') && !removed.has(nameOf(value)),
    );
    const sku = mine[at % mine.length];
    if (action === 'title') key($('[name=title]'), `${i % 10}`, 'title');
    else if (action === 'add') {
      $('[data-repeat=add]').click();
      key($$('[name$="[sku]"]').at(-1), `row${i}:`, `row${i}`);
    } else if (action === 'their note') theirs({ note: (typed.note += 'n') }, delay);
    else if (action === 'their row') {
      const row = { sku: (typed[`theirs${i}`] = `theirs${i}:`) };
      theirs({ lines: server.record.lines.toSpliced(at, 0, row) }, delay);
    } else if (sku && action === 'sku') key(sku, `${i % 10}`, nameOf(sku.value));
    else if (sku && action === 'move') repeat.move(skus.indexOf(sku), 0);
    else if (sku) {
      removed.add(nameOf(sku.value));
      sku.nextElementSibling.click();
    }
    await wait(pause);
  }
  await wait(600_000);

  const { title, note, lines } = server.record;
  const names = lines.map(({ sku }) => nameOf(sku));
  const kept = Object.keys(typed).filter((name) => !removed.has(name));
  const stored = { title, note, ...Object.fromEntries(lines.map(({ sku }) => [nameOf(sku), sku])) };
  expect(
    kept.map((name) => stored[name]),
    'no key is lost',
  ).to.eql(kept.map((name) => typed[name]));
  expect(names, 'no row is made twice').to.eql([...new Set(names)]);
  expect(form.value, 'both end equal').to.eql(server.record);
  expect([form.dirty, problems]).to.eql([false, []]);
  expect(autosave.status).to.be.oneOf(['idle', 'saved']);
  root.remove();
  await wait(1000);
}

const schedule = fc.record({
  storeDelay: fc.constantFrom(null, 0, 120, 900),
  fates: fc.array(
    fc.record({
      fate: fc.constantFrom('ok', 'ok', 'ok', 'error', 'lost reply'),
      there: fc.nat(1500),
      back: fc.nat(1500),
    }),
  ),
  steps: fc.array(
    fc.record({
      action: fc.constantFrom(
        ...[
          'title',
          'title',
          'sku',
          'sku',
          'add',
          'add',
          'move',
          'remove',
          'their note',
          'their row',
        ],
      ),
      at: fc.nat(3),
      pause: fc.constantFrom(30, 30, 100, 400, 900, 2000),
      delay: fc.nat(2500),
    }),
    { maxLength: 16, size: 'max' },
  ),
});

describe('editing together over a bad network', () => {
  const { random } = Math;
  beforeEach(() => void (Math.random = () => 0.5));
  afterEach(() => void (Math.random = random));

  for (let seed = 1; seed <= 10; seed++) {
    it(`loses no key, makes no row twice, and ends equal (100 schedules, seed ${seed})`, () =>
      fc.assert(
        fc.asyncProperty(schedule, (each) => inVirtualTime((wait) => run(each, wait))),
        { seed, numRuns: 100 },
      ));
  }
});
