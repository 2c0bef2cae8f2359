import { expect } from '@open-wc/testing';
import { render } from 'lit';
import * as elements from '../stories/elements.stories.js';
import * as feedback from '../stories/feedback.stories.js';
import * as records from '../stories/records.stories.js';
import * as tasks from '../stories/tasks.stories.js';
import { edit } from './support/input.js';
import { expectAccessible, place, until } from './support/page.js';

for (const { default: meta, ...stories } of [elements, feedback, records, tasks]) {
  describe(`the stories of ${meta.title}`, () => {
    for (const [name, story] of Object.entries(stories)) {
      it(`${name} shows its JSON, and passes axe`, async () => {
        const { root, $, problems } = place('');
        render(story(), root);
        await until(() => $('pre').textContent);
        expect([JSON.parse($('pre').textContent), problems]).to.eql([$('smart-form').value, []]);
        await expectAccessible(root);
      });
    }
  });
}

describe('the stories about records', () => {
  async function show(story) {
    const { root, $ } = place('');
    render(story(), root);
    await until(() => $('pre').textContent);
    const press = (text) =>
      [...root.querySelectorAll('button')].find((el) => el.textContent.includes(text)).click();
    return { $, press, json: () => JSON.parse($('pre').textContent) };
  }

  it('Lossless gives back what was loaded, around an edit', async () => {
    const { $, json } = await show(records.Lossless);
    edit($('[name=status]'), '3');
    await until(() => json().status === 3);
    expect(json()).to.eql({ id: 7, status: 3, note: null, rate: 1.23456, tags: ['export'] });
  });

  it('MergeAndConflict takes their change, and reports the one that both made', async () => {
    const { $, press, json } = await show(records.MergeAndConflict);
    edit($('[name=title]'), 'Mine');
    press('Someone else');
    await until(() => json().version === 2);
    expect(json()).to.include({ title: 'Mine', note: 'Deliver to gate 2' });
    expect($('output').value).to.equal('Your title replaces “Desks, offer 2”.');
  });

  it('DestroyRows marks a stored row, and drops it with the save', async () => {
    const { $, press, json } = await show(records.DestroyRows);
    press('Remove');
    await until(() => json().lines[0]._destroy);
    press('Add');
    press('Save');
    await until(() => $('output').value && json().lines.at(-1).id === 3);
    expect(json().lines.map(({ id }) => id)).to.eql([2, 3]);
    expect($('output').value).to.equal('The server deleted 1 and has 2.');
  });
});
