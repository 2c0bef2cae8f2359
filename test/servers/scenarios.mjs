// What a person does to an order, and what the database must then hold, whatever the server.
import assert from 'node:assert/strict';
import { PAID, TITLE } from './order-page.mjs';

const [A, B, C] = [
  [1, 'A-1', 1],
  [2, 'B-2', 2],
  [3, 'C-3', 3],
];

/** The order with which each example starts. */
export const SEED = {
  title: 'Office chairs',
  price: 1234.5,
  paid: true,
  attachment: null,
  tags: [1, 2],
  lines: [A, B, C],
};

const SCRIPTED = ['submit', 'autosave'];
const ALL = [...SCRIPTED, 'no script'];

function assertRefused({ accepted, reason, status }, expected) {
  assert.ok(!accepted, `A reply of ${status} was taken for a success.`);
  assert.equal(reason, expected, `A reply of ${status} has the reason ${reason}, not ${expected}.`);
}

/** `holds(changes)` asserts that the database has the seed, with just these changes. */
export const SCENARIOS = [
  {
    name: 'an untouched form changes nothing',
    modes: ALL,
    async run({ page, mode, holds }) {
      if (mode === 'autosave') {
        await page.quiet();
        assert.deepEqual(page.requests, []);
      }
      const outcome = await page.submit();
      assert.ok(outcome.accepted, `The submit failed: ${JSON.stringify(outcome)}`);
      await holds({});
    },
  },
  {
    name: 'edits are saved, one after another',
    async run({ page, holds }) {
      const title = 'Café & <stools> 名';
      await page.fill(TITLE, title);
      await page.click(PAID);
      await page.toggleTag(1);
      await page.toggleTag(3);
      await page.fill(await page.inRow('B-2', '[name*=qty]'), '20');
      await page.save();
      const lines = [A, [2, 'B-2', 20], C];
      await holds({ title, paid: false, tags: [2, 3], lines });

      await page.click(PAID);
      await page.save();
      await holds({ title, tags: [2, 3], lines });
      assert.equal(await page.drafts(), '');
    },
  },
  {
    name: 'edits are saved',
    modes: ['no script'],
    async run({ page, holds }) {
      await page.fill(TITLE, 'Stools');
      await page.click(PAID);
      await page.toggleTag(1);
      await page.toggleTag(2);
      await page.fill(await page.inRow('B-2', '[name*=qty]'), '20');
      await page.save();
      await holds({ title: 'Stools', paid: false, tags: [], lines: [A, [2, 'B-2', 20], C] });
    },
  },
  {
    name: 'a typed price is saved',
    modes: ALL,
    async run({ page, holds }) {
      await page.fill('smart-number', '9876.05');
      await page.save();
      await holds({ price: 9876.05 });
    },
  },
  {
    name: 'one part of a date is saved with the others',
    modes: ALL,
    applies: (app) => app.dueOn,
    async run({ page, holds }) {
      await page.press('[name*="due_on(2i)"]', 'ArrowDown');
      await page.save();
      await holds({ dueOn: '2030-02-15' });
    },
  },
  {
    name: 'an added row is made once, however often it is saved',
    async run({ page, holds }) {
      await page.addRow('D-4', 4);
      await page.save();
      await holds({ lines: [A, B, C, [4, 'D-4', 4]] });

      await page.fill(await page.inRow('D-4', '[name*=qty]'), '40');
      await page.save();
      await holds({ lines: [A, B, C, [4, 'D-4', 40]] });
    },
  },
  {
    name: 'a moved row keeps its id',
    async run({ page, holds }) {
      await page.moveUp('C-3');
      await page.moveUp('C-3');
      await page.save();
      await holds({ lines: [C, A, B] });

      await page.fill(await page.inRow('A-1', '[name*=qty]'), '10');
      await page.save();
      await holds({ lines: [C, [1, 'A-1', 10], B] });
    },
  },
  {
    name: 'a removed row is deleted, and no other',
    async run({ page, holds }) {
      await page.removeRow('A-1');
      await page.save();
      await holds({ lines: [B, C] });

      await page.fill(await page.inRow('C-3', '[name*=qty]'), '30');
      await page.save();
      await holds({ lines: [B, [3, 'C-3', 30]] });
    },
  },
  {
    name: 'rows are added, moved and removed in one save, and again in the next',
    async run({ page, holds }) {
      const D = [4, 'D-4', 4];
      await page.addRow('D-4', 4);
      await page.moveUp('D-4');
      await page.removeRow('A-1');
      await page.moveUp('D-4');
      await page.save();
      await holds({ lines: [D, B, C] });

      await page.addRow('E-5', 5);
      await page.removeRow('D-4');
      await page.moveUp('E-5');
      await page.save();
      await holds({ lines: [B, [5, 'E-5', 5], C] });
      assert.deepEqual(await page.skus(), ['B-2', 'E-5', 'C-3']);
    },
  },
  {
    name: 'cleared lists are emptied',
    async run({ page, holds }) {
      await page.toggleTag(1);
      await page.toggleTag(2);
      for (const sku of ['A-1', 'B-2', 'C-3']) await page.removeRow(sku);
      await page.save();
      await holds({ tags: [], lines: [] });
    },
  },
  {
    name: 'a file goes with a submit only, and outlasts the next save',
    modes: ALL,
    async run({ page, mode, file, holds }) {
      await page.chooseFile(file.path);
      if (mode === 'autosave') {
        await page.fill(TITLE, 'Desks');
        assert.ok((await page.trySave()).accepted, 'Autosave failed beside a chosen file.');
        await holds({ title: 'Desks' });
        await page.fill(TITLE, SEED.title);
        await page.trySave();
      }
      const outcome = await page.submit('[type=file]');
      assert.ok(outcome.accepted, `The upload failed: ${JSON.stringify(outcome)}`);
      await holds({ attachment: file.bytes });
      if (mode === 'no script') return;

      await page.fill(TITLE, 'Stools');
      await page.save();
      await holds({ title: 'Stools', attachment: file.bytes });
    },
  },
  {
    name: 'invalid values are rejected on their fields, and saved once corrected',
    async run({ page, holds }) {
      // Both pass the browser's own checks.
      await page.fill(TITLE, '   ');
      const sku = await page.inRow('B-2', '[name*=sku]');
      await page.fill(sku, 'b 2');
      const outcome = await page.trySave();
      await holds({});
      assertRefused(outcome, 'rejected');
      assert.match(await page.messageOn(TITLE), /blank|required/);
      assert.match(await page.messageOn(sku), /capitals, digits and dashes/);
      assert.equal(await page.messageOn(await page.inRow('A-1', '[name*=sku]')), '');
      assert.deepEqual([await page.dirty(), await page.valueOf(sku)], [true, 'b 2']);

      await page.fill(TITLE, 'Stools');
      await page.fill(sku, 'B-22');
      await page.save();
      await holds({ title: 'Stools', lines: [A, [2, 'B-22', 2], C] });
    },
  },
  {
    name: 'invalid values come back with their messages',
    modes: ['no script'],
    async run({ page, holds }) {
      await page.fill(TITLE, '   ');
      await page.fill(await page.inRow('B-2', '[name*=sku]'), 'b 2');
      await page.submit();
      assert.match(await page.text(), /blank|required/);
      assert.match(await page.text(), /capitals, digits and dashes/);
      assert.deepEqual(await page.skus(), ['A-1', 'b 2', 'C-3']);
      await holds({});
    },
  },
  {
    name: 'an expired login loses nothing',
    async run({ page, mode, expireLogin, holds }) {
      await expireLogin();
      await page.fill(TITLE, 'Stools');
      const outcomes = [await page.trySave()];
      if (mode === 'autosave') outcomes.push(await page.submit());
      await holds({});
      for (const outcome of outcomes) assertRefused(outcome, 'signed-out');
      assert.deepEqual([await page.dirty(), await page.valueOf(TITLE)], [true, 'Stools']);
      if (mode === 'autosave') assert.match(await page.drafts(), /Stools/);
    },
  },
  {
    name: 'the work is saved after signing in again in another tab',
    async run({ page, expireLogin, holds }) {
      await expireLogin();
      await page.fill(TITLE, 'Stools');
      assertRefused(await page.trySave(), 'signed-out');
      await page.signInElsewhere();
      await page.click(PAID);
      await page.save();
      await holds({ title: 'Stools', paid: false });
    },
  },
  {
    name: 'a row that is removed while the request that makes it is open does not stay',
    modes: ['autosave'],
    async run({ page, holds }) {
      const { held } = await page.holdAnswer();
      await page.addRow('D-4', 4);
      const answer = await held;
      await holds({ lines: [A, B, C, [4, 'D-4', 4]] });
      await page.removeRow('D-4');
      await page.fill(TITLE, 'Stools');
      await answer.deliver();
      await page.save();
      await holds({ title: 'Stools' });
      assert.deepEqual(await page.skus(), ['A-1', 'B-2', 'C-3']);
    },
  },
  {
    name: 'a save whose answer is lost is not done twice',
    modes: ['autosave'],
    // Their pages are filled by a script, and so can't say what became of a write.
    applies: (app) => !app.json,
    async run({ page, holds }) {
      const { held } = await page.holdAnswer();
      await page.removeRow('A-1');
      await page.addRow('D-4', 4);
      await (await held).lose();
      await page.saved();
      await holds({ lines: [B, C, [4, 'D-4', 4]] });
    },
  },
  {
    name: 'a draft brings back added, moved and removed rows',
    modes: ['autosave'],
    async run({ page, holds }) {
      await page.goOffline();
      await page.addRow('D-4', 4);
      await page.removeRow('A-1');
      await page.moveUp('C-3');
      await page.reopen();
      await page.save();
      await holds({ lines: [C, B, [4, 'D-4', 4]] });
    },
  },
  {
    name: 'a PATCH that is redirected to its own address is sent once',
    modes: ['submit'],
    applies: (app) => app.redirectsPatch,
    async run({ page, server, holds }) {
      const enctype = 'application/x-www-form-urlencoded';
      await page.configure({ data: 'object', action: '/orders/1', method: 'PATCH', enctype });
      await page.fill(TITLE, 'Stools');
      await page.save();
      await holds({ title: 'Stools' });
      // The browser's tools list a redirect as a request, even if it isn't followed.
      assert.equal(server.takeLog().match(/Started PATCH/g).length, 1);
    },
  },
  {
    name: 'with no repeat, a ticked DELETE box deletes its own row and no other',
    applies: (app) => app.hasPlainPage,
    async run({ page, server, holds }) {
      await page.close();
      await page.open(`${server.url}plain/`);
      await page.click('[name$="-0-DELETE"]');
      await page.save();
      for (const qty of [20, 21]) {
        await page.fill('[name$="-1-qty"]', `${qty}`);
        await page.save();
        await holds({ lines: [[2, 'B-2', qty], C] });
      }
    },
  },
  {
    name: 'one action writes once',
    async run({ page, database, holds }) {
      await page.click(PAID);
      await page.save();
      await page.quiet();
      await holds({ paid: false });
      assert.equal(page.requests.length, 1, `It sent: ${page.requests.join(', ')}`);
      assert.equal(await database.writes(), 1);
    },
  },
].map((scenario) => ({ modes: SCRIPTED, applies: () => true, ...scenario }));
