import { expect } from '@open-wc/testing';
import { render } from 'lit';
import { ThreeSteps } from '../../stories/feedback.stories.js';
import { focused } from '../support/feedback.js';
import { press, type } from '../support/input.js';
import { expectAccessible, place, settled } from '../support/page.js';

describe('the story of three steps', () => {
  it('is filled in by keyboard, stops at each step that is invalid, and passes axe there', async () => {
    const { root, $, $$, problems } = place('');
    render(ThreeSteps(), root);
    await settled();
    const listed = () => $$('[data-error-summary] li').map((item) => item.textContent);
    const fill = async (text) => {
      await type(text);
      await press('Enter');
    };
    $('input').focus();
    await fill('Example Ltd');
    expect(listed()).to.eql(['Email is needed.']);
    await expectAccessible(root);
    await press('Tab', 'Enter');
    await fill('a@example.com');
    expect([focused().textContent, listed()]).to.eql(['Step 2 of 3: the plan', []]);
    await press('Tab');
    await fill('13');
    expect(listed()).to.eql(['Seats: Any number but 13.']);
    await press('Tab', 'Enter', 'End');
    await fill('0');
    await press('Tab', 'Tab', 'Enter');
    expect(listed()).to.eql(['Accept the Terms of service to go on.']);
    await press('Tab', 'Enter', ' ', 'Tab', 'Enter');
    expect([$('output').value, $('smart-form').value.plan, problems]).to.eql([
      'The account is open.',
      { seats: 130 },
      [],
    ]);
  });
});
