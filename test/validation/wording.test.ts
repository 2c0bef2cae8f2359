import { expect } from '@open-wc/testing';
import { field, mountFeedback, SUMMARY, viewOf } from '../support/feedback.js';
import { click, edit, paste, type } from '../support/input.js';
import { mount, settled, until } from '../support/page.js';
import { mountSending } from '../support/sending.js';

const MESSAGES = {
  valueMissing: '{label} fehlt',
  typeMismatch: '„{value}“ geht nicht',
  tooShort: '{length} von {min}',
  rangeUnderflow: '{label} ab {min}',
  stepMismatch: 'Schritte von {step}',
  badInput: '{label} unlesbar {unknown}',
  unchecked: 'Ungeprüft',
  refused: 'Abgelehnt',
  rejected: 'Nicht angenommen',
  number: { unreadable: '„{text}“ passt nicht in {label}' },
  repeat: { added: 'Zeile {row} von {count}', count: 'Höchstens {max} Zeilen' },
  choice: { other: 'Andere…' },
  autosave: { kept: 'Gemerkt', unreadable: '{label} unvollständig' },
};

describe('messages', () => {
  const cases = [
    ['<input name="a" required>', 'Preis fehlt'],
    ['<input name="a" type="email" value="{label}">', '„{label}“ geht nicht'],
    ['<input name="a" type="number" min="5" value="1">', 'Preis ab 5'],
    ['<input name="a" type="number" min="0" step="2" value="1">', 'Schritte von 2'],
    ['<input name="a:number" value="viel">', 'Preis unlesbar {unknown}'],
    ['<b contenteditable data-name="a" data-required></b>', 'Preis fehlt'],
    ['<b contenteditable data-name="a" data-required="Eigen"></b>', 'Eigen'],
    ['<smart-number name="a" required></smart-number>', 'Preis fehlt'],
    [
      '<smart-number name="a" locale="de" min="1000.5" value="1"></smart-number>',
      'Preis ab 1.000,5',
    ],
    [
      `<smart-number name="a" min="5" value="1" messages='{"rangeUnderflow":"Eigen"}'></smart-number>`,
      'Eigen',
    ],
    ['<input name="a" required data-message="{label}, bitte">', 'Preis, bitte'],
    [
      '<smart-repeat name="a" max="1"><template><p><input name="x"></p></template><p><input name="x"></p><p><input name="x"></p></smart-repeat>',
      'Höchstens 1 Zeilen',
    ],
  ];
  for (const [markup, text] of cases) {
    it(`word ${markup}`, async () => {
      const { form, texts } = await mountFeedback(
        `<label>Preis: * ${markup} hint</label><i data-error-for="a"></i>`,
      );
      form.messages = MESSAGES;
      await settled();
      form.reportValidity();
      expect([texts(), form.errors.a]).to.eql([[text], text]);
    });
  }

  it('follow the typing, and a change of language', async () => {
    const { form, $, texts } = await mountFeedback(
      `<smart-form name="to">${field('a', 'minlength="4"')}</smart-form>`,
      'validate-on="input"',
    );
    form.messages = MESSAGES;
    $('input').focus();
    await type('xy');
    expect(texts()).to.eql(['2 von 4']);
    form.messages = { tooShort: 'Trop court' };
    expect(texts()).to.eql(['Trop court']);
  });

  it('insert a label as text', async () => {
    const { form, $, texts } = await mountFeedback(
      `<input name="a" required aria-label="<img src=x> $& {min}"><i data-error-for="a"></i>`,
    );
    form.messages = MESSAGES;
    form.reportValidity();
    expect([texts(), $('img')]).to.eql([['<img src=x> $& {min} fehlt'], null]);
  });

  it("are what the browser's bubble says, and leave the field valid once it is", async () => {
    const { form, $, submits } = await mountFeedback('<input name="a" required><button></button>');
    form.messages = MESSAGES;
    const said = [];
    $('input').addEventListener('invalid', ({ target }) => said.push(target.validationMessage));
    await click($('button'));
    $('input').value = 'x';
    await click($('button'));
    expect([said, submits.length]).to.eql([['a fehlt'], 1]);
  });

  it('reach every element in the form, unless it has words of its own', async () => {
    const { form, $, $$ } = await mount(`<smart-form>
      <smart-number name="n" aria-label="Menge"></smart-number>
      <smart-choice name="c"></smart-choice><smart-choice name="d" other-label="Eigen"></smart-choice>
      <smart-repeat name="l"><template><p><input name="y"></p></template><button data-repeat="add">+</button></smart-repeat>
      <input type="number" name="x" aria-label="Zahl">
      <smart-autosave draft="wording-${Math.random()}" delay="1"></smart-autosave></smart-form>`);
    form.messages = MESSAGES;
    const textIn = (element) => element.shadowRoot.textContent.trim();
    await click($('button'));
    await until(() => textIn($('smart-autosave')) === 'Gemerkt');
    $('smart-number').focus();
    await paste('viel');
    expect($$('smart-number,smart-choice,smart-repeat').map(textIn)).to.eql([
      '„viel“ passt nicht in Menge',
      'Andere…',
      'Eigen',
      'Zeile 1 von 1',
    ]);
    $('[name=x]').focus();
    await type('1e');
    await until(() => textIn($('smart-autosave')) === 'Zahl unvollständig');
    $('smart-autosave').discardDraft();
  });

  it('word a check that threw, and a refusal that came with no words', async () => {
    const text = '<form method="post"><input name="a" aria-invalid="true"></form>';
    const page = await mountSending(SUMMARY + field('a'), { replies: [{ text }] });
    page.form.messages = MESSAGES;
    await page.submit();
    expect([viewOf(page).listed(), page.$('h2 + p').textContent]).to.eql([
      ['A: Abgelehnt'],
      'Nicht angenommen',
    ]);
    await edit(page.$('input'), 'x');
    page.form.validators = { a: () => JSON.parse('{') };
    expect(page.form.errors).to.eql({ a: 'Ungeprüft' });
  });

  it('that are no texts are a problem', async () => {
    const { form, problems } = await mountFeedback(field('a', 'required'));
    form.messages = { valueMissing: () => 'No' };
    expect([form.errors.a, problems[0].message]).to.eql([
      form.querySelector('input').validationMessage,
      '<smart-form> ignores messages.valueMissing, which must be a text.',
    ]);
  });
});
