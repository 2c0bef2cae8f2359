import { expect } from '@open-wc/testing';
import { render } from 'lit';
import * as elements from '../stories/elements.stories.js';
import * as feedback from '../stories/feedback.stories.js';
import * as tasks from '../stories/tasks.stories.js';
import { expectAccessible, place, until } from './support/page.js';

for (const { default: meta, ...stories } of [elements, feedback, tasks]) {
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
