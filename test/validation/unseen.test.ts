import { expect } from '@open-wc/testing';
import { field, mountFeedback, SUMMARY, viewOf } from '../support/feedback.js';
import { click, edit } from '../support/input.js';
import { mount } from '../support/page.js';

const IBAN = '<input name="iban" required data-message="Missing">';
const GO = '<button>Go</button>';

describe('an invalid field that is out of sight', () => {
  const hidings = {
    hidden: [`<div hidden>${IBAN}</div>`, 'iban'],
    'display: none': [`<label style="display:none">Account ${IBAN}</label>`, 'Account'],
    'visibility: hidden': [`<p style="visibility:hidden">${IBAN}</p>`, 'iban'],
    'a closed dialog': [`<dialog>${IBAN}</dialog>`, 'iban'],
    'hidden, with its outlet': [`<p hidden>${IBAN}<i data-error-for="iban"></i></p>`, 'iban'],
    'hidden, with the general outlet': [`<p hidden>${IBAN}<i data-error-for=""></i></p>`, 'iban'],
  };
  for (const [how, [markup, name]] of Object.entries(hidings)) {
    it(`is named in a message: ${how}`, async () => {
      const { $, below, submits } = await mountFeedback(markup + GO);
      await click($('button'));
      expect([below(), submits]).to.eql([[`${name}: Missing`], []]);
      await edit($('input'), 'x');
      expect(below()).to.eql([]);
    });
  }

  it('is named in a native form around ours too', async () => {
    const page = await mount(`<form><smart-form><p hidden>${IBAN}</p></smart-form>${GO}</form>`);
    await click(page.$('button'));
    expect(viewOf(page).below()).to.eql(['iban: Missing']);
  });

  it('leaves the focus to the first that can be seen', async () => {
    const { $, below } = await mountFeedback(`<p hidden>${IBAN}</p>${field('a', 'required')}${GO}`);
    await click($('button'));
    expect([below(), document.activeElement.name]).to.eql([['iban: Missing'], 'a']);
  });

  it('is left to a page that shows it at `invalid`', async () => {
    const { $, below } = await mountFeedback(`<p hidden>${IBAN}</p>${GO}`);
    $('input').addEventListener('invalid', () => ($('p').hidden = false));
    await click($('button'));
    expect([below(), document.activeElement.name]).to.eql([[], 'iban']);
  });

  it('needs no other message if its outlet can be seen', async () => {
    const { $, texts, below } = await mountFeedback(
      `<style>i:empty{display:none}</style><p hidden>${IBAN}</p><i data-error-for="iban"></i>${GO}`,
    );
    await click($('button'));
    expect([texts(), below()]).to.eql([['Missing'], []]);
  });

  const covers = {
    details: `<details><summary>A</summary><details><summary>B</summary>${IBAN}</details></details>`,
    'until-found': `<div hidden="until-found">${IBAN}</div>`,
    'the first of an accordion': `<details name="x"><summary>A</summary>${IBAN}</details>
      <details name="x"><summary>B</summary><input name="b" required></details>`,
  };
  for (const [cover, markup] of Object.entries(covers)) {
    it(`is uncovered and focused: ${cover}`, async () => {
      const { $ } = await mountFeedback(markup + GO);
      await click($('button'));
      expect([document.activeElement.name, $('input').checkVisibility()]).to.eql(['iban', true]);
    });
  }

  it('is uncovered by its link in the summary', async () => {
    const { form, $ } = await mountFeedback(SUMMARY + covers.details + GO);
    form.requestSubmit();
    $('details').open = false;
    await click($('a'));
    expect(document.activeElement.name).to.equal('iban');
  });
});
