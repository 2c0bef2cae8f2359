import { expect } from '@open-wc/testing';
import { field, focused, mountFeedback, ROWS, SUMMARY, viewOf } from '../support/feedback.js';
import { click, edit, press, type } from '../support/input.js';
import { expectAccessible, mount, until } from '../support/page.js';
import { mountSending } from '../support/sending.js';

const FIELDS = `${SUMMARY}${field('a', 'required data-message="Missing"')}
  <fieldset><legend>Size</legend>
    <label><input type="radio" name="r" value="s" required data-message="Choose a {label}"> S</label>
    <label><input type="radio" name="r" value="m" required data-message="Choose a {label}"> M</label>
  </fieldset>
  <label>Price <smart-number name="p" min="5" value="1"></smart-number></label>
  ${ROWS}<button>Go</button>`;

describe('data-error-summary', () => {
  it('lists each message once, in the order of the page, and takes the focus', async () => {
    const { form, root, $, listed, below } = await mountFeedback(FIELDS);
    const summary = $('[data-error-summary]');
    form.patch({ lines: [{ sku: 'x' }, { sku: '' }] });
    form.validators = { 'lines[].sku': (sku) => (sku ? 'No such SKU here' : '<b>Blank</b>') };
    expect(summary.hidden).to.equal(true);
    $('input').focus();
    await press('Enter');
    expect([listed(), below(), focused() === summary, summary.hidden]).to.eql([
      [
        'A: Missing',
        'Choose a Size',
        'Price: Enter 5 or more.',
        'No such SKU (1) here',
        'SKU (2): <b>Blank</b>',
      ],
      [],
      true,
      false,
    ]);
    await expectAccessible(root);
  });

  it('leads to each field by keyboard, and goes when all are cured', async () => {
    const { form, $, listed } = await mountFeedback(FIELDS);
    const address = location.href;
    form.requestSubmit();
    await press('Tab', 'Tab', 'Tab', 'Enter');
    expect([document.activeElement.name, location.href]).to.eql(['p', address]);
    expect(focused().getAttribute('aria-description')).to.equal('Price: Enter 5 or more.');
    await press('End');
    await type('0');
    expect(listed()).to.eql(['A: Missing', 'Choose a Size']);
    form.patch({ a: 'x', r: 's' });
    expect([$('[data-error-summary]').hidden, $('[data-error-summary]').children.length]).to.eql([
      true,
      1,
    ]);
  });

  it('stays closed for a message at blur, and leaves no trace', async () => {
    const markup = `${SUMMARY}${field('a', 'required=""')}<button>Go</button>`;
    const { form, $, listed, texts } = await mountFeedback(markup, 'validate-on="blur"');
    $('input').focus();
    await press('Tab');
    expect([listed(), !!texts()[0]]).to.eql([[], true]);
    form.requestSubmit();
    form.remove();
    expect(form.innerHTML).to.equal(markup.replace('summary', 'summary=""'));
  });

  it('takes the focus when a native form around ours is submitted', async () => {
    const page = await mount(`<form><smart-form>${FIELDS}</smart-form></form>`);
    await click(page.$('smart-form > button'));
    await until(() => focused().matches('[data-error-summary]'));
    expect(viewOf(page).listed()).to.have.length(3);
  });

  const failures = {
    server: [{ status: 500 }, /went wrong on the server/],
    timeout: [{ hold: true }, /took too long/],
    network: [{ drop: true }, /check your connection/],
    'signed-out': [{ status: 401 }, /sign in again/],
    rejected: [{ status: 422, json: {} }, /not accepted/],
  };
  for (const [reason, [reply, words]] of Object.entries(failures)) {
    it(`says in plain words what to do about "${reason}", until the next attempt`, async () => {
      const { form, root, $, submit, server } = await mountSending(SUMMARY + field('a'), {
        replies: [reply],
        attributes: reason === 'timeout' ? 'timeout="300"' : '',
      });
      const summary = $('[data-error-summary]');
      await edit($('input'), 'work');
      expect((await submit()).outcome).to.equal(reason);
      await edit($('input'), 'more work');
      expect(summary.textContent).to.match(words).and.contain('Your work is still here');
      expect([focused() === summary, form.checkValidity()]).to.eql([true, true]);
      await expectAccessible(root);
      await server.release();
      form.timeout = 0;
      expect([(await submit()).outcome, summary.hidden]).to.eql(['accepted', true]);
    });
  }

  it("lists a server's messages as text, those with no field too", async () => {
    const json = { errors: { a: ['<img src=x> {label}'], base: ['Closed today'] } };
    const page = await mountSending(SUMMARY + field('a'), { replies: [{ status: 422, json }] });
    await page.submit();
    expect([viewOf(page).listed(), page.$('img'), page.$$('a').length]).to.eql([
      ['A: <img src=x> {label}', 'Closed today'],
      null,
      1,
    ]);
  });

  it('is the only way for a failure to show, unless the page has words for it', async () => {
    const page = await mountSending(field('a'), { replies: [{ status: 500 }, { status: 500 }] });
    await page.submit();
    expect(viewOf(page).below()).to.eql([]);
    page.form.messages = { server: 'Serverfehler' };
    await page.submit();
    expect(viewOf(page).below()).to.eql(['Serverfehler']);
  });
});
