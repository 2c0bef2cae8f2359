import { expect } from '@open-wc/testing';
import { fc } from '../support/fast-check.bundle.js';
import { edit } from '../support/input.js';
import { listen, until } from '../support/page.js';
import { mountSending, redirectTo, SIGN_IN } from '../support/sending.js';

const FAULTY = { text: '<form><ul class="errorlist"><li>No</li></ul><input name="a"></form>' };

const ACCEPTING = {
  json: () => ({}),
  empty: () => ({ status: 204 }),
  'redirect to the record': () => redirectTo({ text: '<h1>Saved</h1>' }),
};
const REFUSING = {
  'redirect to a sign-in': () => redirectTo(SIGN_IN),
  'redirect back with errors': () => redirectTo(FAULTY, '', 303),
  'the form with errors': () => FAULTY,
  ...Object.fromEntries([401, 403, 419, 422].map((status) => [status, () => ({ status })])),
};
const REPLIES = { ...ACCEPTING, ...REFUSING };

const action = fc.record({
  by: fc.constantFrom('submit', 'autosave'),
  reply: fc.constantFrom(...Object.keys(REPLIES)),
});

describe('law 6, saved means saved', () => {
  afterEach(() => localStorage.clear());

  it('success, a clean form and a deleted draft each need an accepting reply to one write', async () => {
    let runs = 0;
    const actions = fc.array(action, { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom('object', 'form'),
      actions,
      async (data, all) => {
        const draft = `law-6-${runs++}-`;
        const { root, form, $, server, submit } = await mountSending(
          `<input name="a"><smart-autosave data="${data}" draft="${draft}" delay="60000"></smart-autosave>`,
          {
            attributes: `data="${data}" novalidate`,
            replies: await Promise.all(all.map(({ reply }) => REPLIES[reply]())),
          },
        );
        const autosave = Object.assign($('smart-autosave'), { action: server.url });
        const successes = ['submitted', 'saved'].map((type) => listen(form, type));
        for (const [i, { by, reply }] of all.entries()) {
          const before = successes.flat().length;
          await edit($('input'), `edit ${i}`);
          await (by === 'submit' ? submit() : autosave.flush());
          const isAccepted = reply in ACCEPTING;
          expect([
            successes.flat().length - before,
            form.dirty,
            (await server.log()).length,
          ]).to.eql([+isAccepted, !isAccepted, i + 1]);
          await until(
            () => Object.keys(localStorage).some((key) => key.includes(draft)) !== isAccepted,
          );
        }
        root.remove();
      },
    );
    await fc.assert(property, { seed: 6, numRuns: 20 });
  }).timeout(120_000);
});
