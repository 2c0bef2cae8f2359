import { expect } from '@open-wc/testing';
import { field, mountFeedback } from '../support/feedback.js';
import { click, edit, press, type } from '../support/input.js';
import { settled } from '../support/page.js';

const FIELDS = `${field('url', 'type="url" data-message="No URL"')}
  ${field('b', 'required data-message="No B"')}<button>Go</button>`;

/** Collects each text that an element is given. */
function textsOf(element) {
  const texts = [];
  new MutationObserver(() => element.textContent && texts.push(element.textContent)).observe(
    element,
    { childList: true, characterData: true, subtree: true },
  );
  return texts;
}

describe('validate-on', () => {
  it('is submit by default: nothing shows at blur, and any key clears a message', async () => {
    const { $, texts } = await mountFeedback(FIELDS);
    $('input').focus();
    await type('x');
    await press('Tab');
    expect(texts()).to.eql(['', '']);
    await press('Enter');
    expect(texts()).to.eql(['No URL', 'No B']);
    await type('y');
    expect(texts()).to.eql(['', 'No B']);
  });

  it('shows at blur, follows each key, and once cured waits for the next blur', async () => {
    const { $, texts } = await mountFeedback(FIELDS, 'validate-on="blur"');
    $('input').focus();
    await type('x');
    expect(texts()).to.eql(['', '']);
    await press('Tab');
    expect([texts(), $('input').ariaInvalid]).to.eql([['No URL', ''], 'true']);
    await press('Shift+Tab', 'End');
    await type('y');
    expect(texts()).to.eql(['No URL', 'No B']);
    await type(':z');
    expect([texts(), $('input').ariaInvalid]).to.eql([['', 'No B'], null]);
    await press('Backspace', 'Backspace');
    expect(texts()).to.eql(['', 'No B']);
    await press('Tab');
    expect(texts()).to.eql(['No URL', 'No B']);
  });

  it('shows at input, and not for a field that was only passed', async () => {
    const { $, texts } = await mountFeedback(FIELDS, 'validate-on="input"');
    $('input').focus();
    await type('x');
    await press('Tab', 'Tab');
    expect(texts()).to.eql(['No URL', '']);
    await edit($('input'), 'x:y');
    expect(texts()).to.eql(['', '']);
  });

  it('keeps a message from a submit while the text is still invalid', async () => {
    const { $, texts } = await mountFeedback(FIELDS, 'validate-on="blur"');
    $('input').focus();
    await type('x');
    await press('Enter');
    await type('y');
    expect(texts()).to.eql(['No URL', 'No B']);
  });

  it('takes a set of boxes, and a control with several parts, as one field', async () => {
    const { form, $, texts } = await mountFeedback(
      `<input type="checkbox" name="t[]" value="a"><input type="checkbox" name="t[]" value="b">
       <i data-error-for="t"></i>
       <smart-choice name="c" value="own"><option>x</option></smart-choice><i data-error-for="c"></i>
       <button>Go</button>`,
      'validate-on="blur"',
    );
    form.validators = { 't[]': (list) => !list.length && 'One', c: () => 'No' };
    $('input').focus();
    const seen = [];
    for (let i = 0; i < 4; i++) seen.push((await press('Tab'), texts().join()));
    expect(seen).to.eql([',', 'One,', 'One,', 'One,No']);
  });

  it("shows a nested form's messages, and one with no outlet below the form", async () => {
    const { $, texts, below } = await mountFeedback(
      `<smart-form name="to">${field('city', 'required data-message="No city"')}</smart-form>
       <label>Code: <input name="code" required data-message="No code"></label><button>Go</button>`,
      'validate-on="blur"',
    );
    $('input').focus();
    await press('Tab', 'Tab');
    expect([texts(), below()]).to.eql([['No city'], ['Code: No code']]);
  });

  it('starts afresh at a load or a reset', async () => {
    const { form, $, texts } = await mountFeedback(
      `${FIELDS}<button type="reset">Reset</button>`,
      'validate-on="blur"',
    );
    $('[name=b]').focus();
    await press('Tab');
    form.value = { url: 'x' };
    expect([texts(), form.field('b').touched]).to.eql([['', ''], false]);
    $('[name=b]').focus();
    await click($('[type=reset]'));
    expect([texts(), form.field('b').touched]).to.eql([['', ''], false]);
  });

  it('moves nothing from under a click that has begun', async () => {
    const { $, texts } = await mountFeedback(
      `<style>i:not(:empty){display:block;height:150px}</style>
       ${field('a', 'required data-message="No A"')}<button type="button">Go</button>`,
      'validate-on="blur"',
    );
    const atClick = [];
    $('button').addEventListener('click', () => atClick.push(texts()));
    $('input').focus();
    await click($('button'), 0.5, 150);
    await settled();
    expect([atClick, texts()]).to.eql([[['']], ['No A']]);
  });

  for (const moment of ['blur', 'input']) {
    it(`announces a message once at ${moment}, though it changes with each key`, async () => {
      const { form, $, texts } = await mountFeedback(
        `${field('a')}<button>Go</button>`,
        `validate-on="${moment}"`,
      );
      form.validators = { a: (text) => text.length % 3 !== 0 && `${text.length} letters` };
      $('input').focus();
      const heard = textsOf(form.shadowRoot.querySelector('[role=status]'));
      await type('x');
      if (moment === 'blur') await press('Tab', 'Shift+Tab', 'End');
      for (const key of moment === 'blur' ? 'y' : 'yzw') await type(key);
      expect([heard, texts()]).to.eql([
        ['A: 1 letters'],
        [moment === 'blur' ? '2 letters' : '4 letters'],
      ]);
    });
  }

  it('leaves the announcing to an outlet that is live, and hushes it while it follows keys', async () => {
    const { form, $, spoken } = await mountFeedback(
      '<input name="a"><p data-error-for="a" role="alert"></p>',
      'validate-on="input"',
    );
    form.validators = { a: (text) => text && `Not ${text}` };
    $('input').focus();
    await type('x');
    expect([spoken(), $('p').ariaLive]).to.eql(['', null]);
    await type('y');
    expect([$('p').textContent, $('p').ariaLive]).to.eql(['Not xy', 'off']);
  });

  it('touches nothing in the page at a key that changes no message', async () => {
    const names = Array.from({ length: 50 }, (_, i) => `f${i}`);
    const { form, root, $ } = await mountFeedback(field('a') + names.map((n) => field(n)).join(''));
    form.setErrors(Object.fromEntries(names.map((name) => [name, 'No'])));
    const changes = [];
    new MutationObserver((records) => changes.push(...records)).observe(root, {
      subtree: true,
      childList: true,
      attributes: true,
    });
    $('[name=f0]').setCustomValidity = (message) => changes.push(message);
    await edit($('input'), 'x');
    expect(changes).to.eql([]);
  });

  it('reports a word that it does not know', async () => {
    const { problems } = await mountFeedback(FIELDS, 'validate-on="change"');
    expect(problems.map(({ message }) => message).join()).to.contain('validate-on="change"');
  });
});
