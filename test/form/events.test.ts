import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { click, edit, type } from '../support/input.js';
import { listen, mountForm, settled } from '../support/page.js';

describe('serialized', () => {
  it('fires once for each key or click, and never for the initial markup', async () => {
    const { $, events } = await mountForm('<input name="a"><input type="checkbox" name="b">');
    await click($('input'));
    await type('x');
    await click($('[name=b]'));
    expect(events.map(({ detail, reason }) => [detail, reason])).to.eql([
      [{ a: 'x', b: false }, 'edit'],
      [{ a: 'x', b: true }, 'edit'],
    ]);
    expect(events[0]).to.include({ bubbles: true, composed: true });
  });

  it("comes after the page's own listeners, even those that stop the event", async () => {
    const { $, events } = await mountForm('<input name="a">');
    $('input').addEventListener('input', async (event) => {
      event.stopPropagation();
      await Promise.resolve();
      $('input').value = 'CHANGED';
    });
    await edit($('input'), 'x');
    expect(events.map(({ detail }) => detail.a)).to.eql(['CHANGED']);
  });

  it('gives its reason, and fires unchanged only for submit and call', async () => {
    const { form, $, events } = await mountForm('<input name="a">');
    await edit($('input'), '');
    form.insertAdjacentHTML('beforeend', '<p>Text</p>');
    await settled();
    form.insertAdjacentHTML('beforeend', '<input name="b">');
    await settled();
    form.requestSubmit();
    expect(form.serialize()).to.eql({ a: '', b: '' });
    expect(events.map(({ reason }) => reason)).to.eql(['structure', 'submit', 'call']);
  });

  it('is not misled by a listener that changes the detail', async () => {
    const { form, $, events } = await mountForm('<input name="a">');
    form.addEventListener('serialized', ({ detail }) => (detail.a = 'y'));
    await edit($('input'), 'x');
    await edit($('input'), 'y');
    expect(events).to.have.length(2);
  });

  it('of an inner form never reaches the outer one', async () => {
    const { form, $$ } = await mountForm(
      '<smart-form name="n"><input name="a"></smart-form><div><smart-form><input name="b"></smart-form></div>',
    );
    const [outer, named, unnamed] = $$('smart-form').map((element) =>
      listen(element, 'serialized'),
    );
    for (const input of $$('input')) await edit(input, 'x');
    expect([named.length, unnamed.length]).to.eql([1, 1]);
    expect(outer.map(({ target, detail }) => [target === form, detail])).to.eql([
      [true, { n: { a: 'x' } }],
    ]);
  });
});

describe('problem', () => {
  it('has a code, a message, a path and an element, and warns once', async () => {
    const warnings = [];
    const { warn } = console;
    console.warn = (text) => warnings.push(text);
    const { form, $, problems } = await mountForm('<input name="a[b]:number" value="many">');
    form.serialize();
    console.warn = warn;
    expect(problems).to.have.length(1);
    expect(problems[0]).to.deep.include({ code: 'unparsable', path: ['a', 'b'] });
    expect(problems[0].element === $('input')).to.equal(true);
    expect(warnings).to.eql([`smart-form: ${problems[0].message}`]);
    expect(warnings[0]).to.include('"a[b]"');
  });
});
