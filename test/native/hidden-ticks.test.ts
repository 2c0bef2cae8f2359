import { expect } from '@open-wc/testing';
import { mountFeedback } from '../support/feedback.js';
import { click } from '../support/input.js';
import { mount, settled } from '../support/page.js';

const radios = (required = 'required') => `<input type="checkbox" name="pro">
  <input type="radio" name="ship" value="post" ${required}>
  <smart-when name="pro"><input type="radio" name="ship" value="express" ${required}></smart-when>
  <i data-error-for="ship"></i><button>Go</button>`;

async function hideTick({ $ }) {
  for (const selector of ['input[name=pro]', '[value=express]', 'input[name=pro]']) {
    $(selector).click();
    await settled();
  }
}

describe('a radio group whose tick is in a hidden section', () => {
  it('is unanswered, in the words for one with no tick', async () => {
    const page = await mountFeedback(radios());
    const { form, $, texts, submits } = page;
    const { ship } = form.errors;
    await hideTick(page);
    await click($('button'));
    expect([form.errors, texts(), submits.length]).to.eql([{ ship }, [ship], 0]);
    expect(document.activeElement).to.equal($('[value=post]'));
    form.messages = { valueMissing: 'Choose.' };
    expect(form.errors).to.eql({ ship: 'Choose.' });
  });

  for (const cure of ['[value=post]', 'input[name=pro]']) {
    it(`is answered by a click on ${cure}`, async () => {
      const page = await mountFeedback(radios());
      await hideTick(page);
      await click(page.$('button'));
      await click(page.$(cure));
      expect(page.texts()).to.eql(['']);
      await click(page.$('button'));
      expect(page.submits).to.have.length(1);
    });
  }

  for (const [where, markup] of [
    ['around', `<form method="post"><smart-form>${radios()}</smart-form></form>`],
    ['inside', `<smart-form><form method="post">${radios()}</form></smart-form>`],
  ]) {
    it(`stops the post of a native form ${where}`, async () => {
      const page = await mount(markup);
      let posts = 0;
      page.$('form').addEventListener('submit', (event) => (posts++, event.preventDefault()));
      await hideTick(page);
      await click(page.$('button'));
      expect([posts, !!page.$('i').textContent]).to.eql([0, true]);
      await click(page.$('[value=post]'));
      await click(page.$('button'));
      expect(posts).to.equal(1);
    });
  }

  it('is valid if it is optional, or if the tick stays in the value', async () => {
    for (const args of [[radios('')], [radios(), 'include-disabled']] as [string][]) {
      const page = await mountFeedback(...args);
      await hideTick(page);
      expect(page.form.errors).to.eql({});
    }
  });

  it('differs from one whose tick the page disabled, which is valid as in a native form', async () => {
    const page = await mountFeedback(radios());
    page.form.value = { pro: true, ship: 'express' };
    page.$('[value=express]').disabled = true;
    expect(page.form.errors).to.eql({});
    page.form.patch({ pro: false });
    expect(page.form.errors).to.have.keys('ship');
  });
});
