import { expect } from '@open-wc/testing';
import '../support/design-systems.bundle.js';
import { focused, mountFeedback } from '../support/feedback.js';
import { settled } from '../support/page.js';

/** What assistive technology is told of an element, beyond its name. */
const descriptionOf = (element) =>
  element.ariaDescribedByElements
    ?.map((each) => each.textContent)
    .join(' ')
    .trim() ||
  element.getAttribute('aria-description') ||
  '';

describe('a message is tied to what takes the focus', () => {
  const tags = ['smart-number', 'smart-choice', 'sl-input', 'wa-input', 'md-outlined-text-field'];
  for (const tag of tags) {
    it(`in <${tag}>, after its hint, and is taken back`, async () => {
      const { form, $ } = await mountFeedback(
        `<${tag} name="a" aria-describedby="hint"></${tag}><b id="hint">Hint</b>
         <i data-error-for="a"></i>`,
      );
      $(tag).focus();
      const part = focused();
      const state = async () => (await settled(), [descriptionOf(part), part.ariaInvalid]);
      const before = [await state(), part.getAttribute('aria-describedby')];
      form.setErrors({ a: 'One' });
      expect([part === $(tag), await state()]).to.eql([false, ['Hint One', 'true']]);
      form.setErrors({ a: 'Two' });
      expect(await state()).to.eql(['Hint Two', 'true']);
      form.setErrors({});
      expect([await state(), part.getAttribute('aria-describedby')]).to.eql(before);
    });
  }

  it("in an adapter's field", async () => {
    const { form, $ } = await mountFeedback(
      '<div class="editor" data-name="a"><p tabindex="0"></p></div><i data-error-for="a"></i>',
    );
    form.options = { adapters: [{ selector: '.editor', read: () => '' }] };
    form.setErrors({ a: 'One' });
    expect([descriptionOf($('p')), $('p').ariaInvalid]).to.eql(['One', 'true']);
  });

  it('when the field has no outlet', async () => {
    const { form, $ } = await mountFeedback('<label>Name <input name="a"></label>');
    form.setErrors({ a: 'One' });
    expect(descriptionOf($('input'))).to.equal('Name: One');
  });
});
