import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { press, type } from '../support/input.js';
import { expectAccessible, mountForm, settled } from '../support/page.js';

async function setUp(attributes = '') {
  const page = await mountForm(
    `<label>Unit <smart-choice name="u" ${attributes}><option>kg</option><optgroup label="Length"><option value="m" selected>metre</option></optgroup></smart-choice></label>`,
  );
  const [select, input] = page.$('smart-choice').shadowRoot.querySelectorAll('select,input');
  return { ...page, select, input };
}

describe('<smart-choice>', () => {
  it('opens a text box for "Other…", and goes back to the list', async () => {
    const { root, form, select, input } = await setUp();
    expect([form.value.u, input.hidden]).to.eql(['m', true]);
    select.focus();
    await press('o');
    await type('kgs');
    expect([form.value.u, input.hidden]).to.eql(['kgs', false]);
    await expectAccessible(root);
    await press('Escape', 'Home');
    expect([form.value.u, input.hidden]).to.eql(['kg', true]);
    await press('End');
    expect([form.value.u, input.value]).to.eql(['', '']);
  });

  it('opens the box for an unlisted value, until that option arrives', async () => {
    const { form, $, select, input, problems } = await setUp('other-label="Andere"');
    form.value = { u: 'box' };
    await settled();
    expect([input.value, input.hidden, select.value, problems]).to.eql([
      'box',
      false,
      'Andere',
      [],
    ]);
    $('smart-choice').append(new Option('box'));
    await settled();
    expect([input.hidden, select.value, form.value.u]).to.eql([true, 'box', 'box']);
  });
});
