import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { click, edit } from '../support/input.js';
import { mountForm, place, settled, sleep } from '../support/page.js';

const change = (field) => field.dispatchEvent(new Event('change', { bubbles: true }));

/** Wraps a field and rewrites its text, as a tag editor does when it starts. */
function dress(field, text) {
  field.before(document.createElement('span'));
  field.value = text;
  change(field);
}

describe('a script that starts on a field', () => {
  it('makes nothing dirty, and causes no save', async () => {
    const { form, a, events, server } = await mountAutosave({
      fields: '<input name="a" value="x">',
    });
    dress(a, '["x"]');
    await sleep(150);
    expect([form.value, form.dirty, events, await server.bodies()]).to.eql([
      { a: '["x"]' },
      false,
      [],
      [],
    ]);
    await edit(a, '["y"]');
    await server.received();
    expect(await server.bodies()).to.eql([{ a: '["y"]' }]);
  });

  it('is not excused for emptying it', async () => {
    const { form, $ } = await mountForm('<input name="a" value="x">');
    dress($('input'), '');
    await settled();
    expect(form.dirty).to.equal(true);
  });

  it("does not hide a person's earlier edit", async () => {
    const { form, $ } = await mountForm('<input name="a" value="x">');
    await edit($('input'), 'y');
    dress($('input'), '["y"]');
    await settled();
    expect(form.changes).to.eql({ a: '["y"]' });
  });

  for (const [before, after, dirty] of [
    ['5551234', '555-1234', false],
    ['20', '20.00', false],
    ['1234.5', '1,234.50', false],
    ['1234.5', '1.234,50 €', false],
    ['12345678901', '123.456.789-01', false],
    ['1234.5', '12 345', true],
    ['99,5', '995', true],
    ['-5000', '5,000', true],
    ['1.5', '15', true],
    ['5', '-5', true],
    ['100', '1', true],
    ['ann', 'bob', true],
  ]) {
    it(`${dirty ? 'changes' : 'only tidies'} ${before} by making it ${after}`, async () => {
      const { form, $ } = await mountForm(`<input name="a" value="${before}">`);
      $('input').value = after;
      expect([form.value.a, form.dirty]).to.eql([after, dirty]);
    });
  }

  it('may tidy a record that a click loaded', async () => {
    const { form, a, events } = await mountAutosave();
    const next = place('<button>Next</button>').$('button');
    next.addEventListener('click', () => {
      form.value = { a: '5551234' };
      queueMicrotask(() => (a.value = '555-1234'));
    });
    await click(next);
    await sleep(100);
    expect([form.value.a, form.dirty, events]).to.eql(['555-1234', false, []]);
  });
});
