import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { click, press } from '../support/input.js';
import { mountForm, place, settled, sleep, until } from '../support/page.js';

/** A button outside the form, as in a picker's popup. */
function popup(onClick) {
  const button = place('<button>Pick</button>').$('button');
  button.addEventListener('click', onClick);
  return button;
}

const heard = (events) => events.map(({ reason, detail }) => [reason, detail]);

describe('a value that a script sets with no event', () => {
  const answers = {
    'at once': (set) => set(),
    'in the next frame': (set) => requestAnimationFrame(set),
    'when its popup has faded': (set) => setTimeout(set, 200),
  };
  for (const [when, answer] of Object.entries(answers)) {
    it(`is an edit if it answers a click ${when}`, async () => {
      const { a, events, server } = await mountAutosave();
      await click(popup(() => answer(() => (a.value = 'picked'))));
      await server.received();
      const value = { a: 'picked', b: '' };
      expect([heard(events), await server.bodies()]).to.eql([[['edit', value]], [value]]);
    });
  }

  it('is an edit if it answers a key, though the popup stops that event', async () => {
    const { $, events } = await mountForm('<input type="hidden" name="a">');
    const button = popup(() => {});
    button.addEventListener('keydown', () => ($('input').value = 'up'));
    for (const type of ['keydown', 'keyup'])
      button.addEventListener(type, (event) => event.stopPropagation());
    button.focus();
    await press('ArrowUp');
    await until(() => events.length);
    expect(heard(events)).to.eql([['edit', { a: 'up' }]]);
  });

  it('is an edit, and no change of structure, if the widget redraws too', async () => {
    const { form, $, events } = await mountForm('<input type="hidden" name="a">');
    await click(
      popup(() => {
        $('input').value = 'tag';
        $('input').before(document.createElement('span'));
      }),
    );
    await until(() => events.length);
    expect([heard(events), form.dirty]).to.eql([[['edit', { a: 'tag' }]], true]);
  });

  it('is no edit if it was there before the click', async () => {
    const { a, events } = await mountAutosave();
    a.value = 'early';
    await click(popup(() => {}));
    await sleep(600);
    expect(events).to.eql([]);
  });

  it('is not looked for while nothing happens', async () => {
    const { form } = await mountForm('<input name="a">');
    let reads = 0;
    form.options = { afterSerialize: () => void reads++ };
    await click(popup(() => {}));
    await sleep(600);
    await settled();
    const before = reads;
    await sleep(600);
    expect([before > 0, reads]).to.eql([true, before]);
  });
});
