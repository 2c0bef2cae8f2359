import { expect } from '@open-wc/testing';
import { SmartForm } from '../../src/index.js';
import { edit, press, type } from '../support/input.js';
import { listen, mount, mountForm, place, settled } from '../support/page.js';

describe('loading a record', () => {
  it("returns a hidden input to its markup, so the last record's id is gone", async () => {
    const { form } = await mountForm(
      '<input type="hidden" name="id"><input type="hidden" name="token" value="t"><input name="a">',
    );
    form.value = { id: 7, a: 'x' };
    form.value = { id: 8 };
    form.value = null;
    expect(form.value).to.eql({ id: '', token: 't', a: '' });
  });

  it('fills a disabled field only when named', async () => {
    const { form, $ } = await mountForm(
      '<input name="a"><input name="d" value="1" disabled><input type="checkbox" name="l" value="x" checked disabled><input type="checkbox" name="l" value="y">',
    );
    form.value = { ...form.value, a: '1' };
    expect([$('[name=d]').value, $('[value=x]').checked]).to.eql(['1', true]);
    form.value = { d: '2' };
    expect($('[name=d]').value).to.equal('2');
  });

  it('is forgiving about dates, colours and single values', async () => {
    const { form, problems } = await mountForm(
      '<input type="date" name="d"><input type="date" name="u"><input type="datetime-local" name="t"><input type="color" name="c"><select multiple name="m"><option>1</option></select><input type="checkbox" name="b" value="1">',
    );
    form.value = {
      d: new Date(2030, 4, 4, 23),
      u: new Date('2030-05-04'),
      t: '2030-05-04T23:30:00Z',
      c: '#FF0000',
      m: 1,
      b: true,
    };
    expect(form.value).to.eql({
      d: '2030-05-04',
      u: '2030-05-04',
      t: '2030-05-04T23:30',
      c: '#ff0000',
      m: ['1'],
      b: '1',
    });
    expect(problems).to.eql([]);
  });

  it('leaves the caret in a field that already holds its value', async () => {
    const { form, $ } = await mountForm('<input name="a" value="ac"><input name="b">');
    form.addEventListener('serialized', ({ detail }) => (form.value = { ...detail, b: detail.a }));
    $('input').focus();
    await press('Home', 'ArrowRight');
    await type('bb');
    expect(form.value).to.eql({ a: 'abbc', b: 'abbc' });
  });

  it('does nothing for an equal object', async () => {
    const { form, $ } = await mountForm('<input name="a">');
    const populated = listen(form, 'populated');
    await edit($('input'), 'x');
    form.value = { a: 'x' };
    expect([populated.length, form.dirty]).to.eql([0, true]);
  });

  it('ignores its own last event when that comes back after a newer key', async () => {
    const { form, $, events } = await mountForm('<input name="a">');
    await edit($('input'), 'x');
    const typing = edit($('input'), 'xy');
    form.value = events[0].detail;
    await typing;
    expect(form.value.a).to.equal('xy');
  });

  it('fires populated alone, unless a patch notifies', async () => {
    const { form, events } = await mountForm(
      '<input name="a"><input name="b"><select name="s"></select>',
    );
    const [populated, inputs, changes] = ['populated', 'input', 'change'].map((name) =>
      listen(form, name),
    );
    form.value = { a: '1', b: '2' };
    form.patch({ a: '3' });
    await settled();
    expect([populated, inputs, changes, events].map(({ length }) => length)).to.eql([2, 0, 0, 0]);
    form.patch({ a: '3', b: '4' }, { notify: true });
    expect([...inputs, ...changes].map(({ target }) => target.name)).to.eql(['b', 'b']);
  });
});

describe('order', () => {
  it('takes a value that was set before the element was defined', async () => {
    const { $ } = place('<later-form><input name="a"></later-form>');
    Object.assign($('later-form'), {
      value: { wrapped: { a: 'x' } },
      options: { beforePopulate: (value) => value.wrapped },
    });
    customElements.define('later-form', class extends SmartForm {});
    expect($('later-form').value).to.eql({ a: 'x' });
  });

  it('takes a value that was set before there were children', async () => {
    const { form } = await mountForm('');
    form.value = { a: 'x' };
    form.innerHTML = '<input name="a"><input name="old" value="markup">';
    expect([form.value, form.dirty]).to.eql([{ a: 'x', old: '' }, false]);
  });

  it('gives a late field its part, once, and stays pristine', async () => {
    const { form, $ } = await mountForm('<input name="a">');
    form.value = { a: '1', deep: { b: '2' } };
    const add = () => form.insertAdjacentHTML('beforeend', '<input name="deep[b]" id="b">');
    add();
    await settled();
    expect([$('#b').value, form.dirty]).to.eql(['2', false]);
    $('#b').remove();
    add();
    expect(form.value.deep.b).to.equal('');
  });

  it('counts children that come in the same tick as initial markup', async () => {
    const { root, events } = place('');
    const form = root.appendChild(document.createElement('smart-form'));
    form.innerHTML = '<input name="a" value="1">';
    await settled();
    expect([events.length, form.dirty]).to.eql([0, false]);
  });
});

describe('a value that its field cannot hold', () => {
  it('is selected when its option arrives', async () => {
    const { form, $, codes } = await mountForm('<select name="s"></select><input name="t">');
    form.value = { s: 'kg' };
    await edit($('input'), 'x');
    $('select').innerHTML = '<option>m</option>';
    expect(form.value.s).to.equal('kg');
    $('select').innerHTML = '<option>s</option><option>kg</option>';
    await settled();
    expect([$('select').value, codes()]).to.eql(['kg', ['unfit-value']]);
  });

  for (const [how, change] of Object.entries({
    prepended: (box, radio) => box.insertAdjacentHTML('afterbegin', radio),
    rerendered: (box, radio) => (box.innerHTML += radio),
  })) {
    it(`is ticked when its radio is ${how}`, async () => {
      const { form, $ } = await mountForm('<p><input type="radio" name="t" value="1"></p>');
      form.value = { t: 2 };
      await settled();
      change($('p'), '<input type="radio" name="t" value="2">');
      expect([form.value, $('[value="2"]').checked, form.dirty]).to.eql([{ t: '2' }, true, false]);
    });
  }

  it('stays until that field is edited, by a person or a script', async () => {
    const { form, $ } = await mountForm(
      '<input type="number" name="a"><input type="number" name="b"><input type="checkbox" name="l[]" value="x">',
    );
    const record = { a: 'many', b: 'few', l: ['x', 'gone'] };
    form.value = record;
    expect([form.value, form.dirty]).to.eql([record, false]);
    await edit($('[name=a]'), '');
    $('[name=b]').value = '2';
    expect(form.value).to.eql({ a: null, b: 2, l: ['x', 'gone'] });
  });
});

describe('a nested form', () => {
  it('is pristine with its outer form, through loads and late fields', async () => {
    const { form, $, events } = await mountForm(
      '<input name="a"><smart-form name="x"><input name="q" value="1"></smart-form>',
    );
    const inner = $('[name=x]');
    expect([events.length, form.dirty]).to.eql([0, false]);
    await edit($('[name=q]'), '2');
    form.value = { a: 'new', x: { q: '2' } };
    expect(inner.dirty).to.equal(false);
    form.value = { x: { late: '3' } };
    await settled();
    inner.insertAdjacentHTML('beforeend', '<input name="late">');
    await settled();
    expect([form.value.x.late, form.dirty]).to.eql(['3', false]);
  });

  it("says that the outer form's exclude can't reach into it", async () => {
    const { form, codes } = await mountForm('<smart-form name="x"><input name="pw"></smart-form>');
    form.options = { exclude: ['x.pw'] };
    form.serialize();
    expect(codes()).to.eql(['bad-option']);
  });
});

describe('keep-unknown', () => {
  it('keeps the keys of each row with that row', async () => {
    const { form, $ } = await mountForm(
      '<input name="r[][n]"><input name="r[][n]">',
      'keep-unknown',
    );
    form.value = {
      id: 1,
      r: [
        { id: 5, n: 'a' },
        { id: 6, n: 'b' },
      ],
    };
    $('input').remove();
    form.patch({ version: 2 });
    expect(form.value).to.eql({ id: 1, version: 2, r: [{ id: 6, n: 'b' }] });
    form.value = {};
    expect(form.value).to.eql({ r: [{ n: '' }] });
  });
});

describe('dirty state and reset', () => {
  it('follows the last load', async () => {
    const { form, $ } = await mountForm(
      '<input name="a[b]"><input name="a[c]"><input name="l[]"><input name="l[]">',
    );
    form.value = { a: { b: '1', c: '2' }, l: ['x', 'y'] };
    await edit($('input'), '3');
    form.patch({ l: ['x', 'z'] });
    expect([form.changes, form.matches(':state(dirty)')]).to.eql([
      { a: { b: '3' }, l: ['x', 'z'] },
      true,
    ]);
    form.markPristine();
    expect([form.changes, form.dirty, form.matches(':state(dirty)')]).to.eql([{}, false, false]);
  });

  const fields = `<input name="a" value="1"><input type="hidden" name="h" value="2"><div contenteditable data-name="r"><b>3</b></div>
    <select name="s"><option>x</option><option>y</option></select><input type="checkbox" name="c" checked>`;
  const places = {
    alone: `<smart-form>${fields}<button type="reset"></button></smart-form>`,
    'around a form': `<smart-form><form>${fields}<button type="reset"></button></form></smart-form>`,
    'in a form': `<form><smart-form>${fields}</smart-form><button type="reset"></button></form>`,
  };
  for (const [where, markup] of Object.entries(places)) {
    it(`returns to the markup, ${where}`, async () => {
      const { form, $, events } = await mount(markup);
      const initial = form.value;
      form.value = { a: 'x', h: 'y', r: 'z', s: 'unlisted' };
      $('button').click();
      expect([form.value, form.dirty]).to.eql([initial, false]);
      await settled();
      expect(events.map(({ reason }) => reason)).to.eql(['reset']);
    });
  }

  it('returns to the value attribute, unless the reset is canceled', async () => {
    const { form, $ } = await mountForm(
      '<input name="a" value="markup">',
      `value='{"a":"default"}'`,
    );
    expect(form.value.a).to.equal('default');
    await edit($('input'), 'typed');
    form.addEventListener('reset', (event) => event.preventDefault(), { once: true });
    form.reset();
    expect(form.value.a).to.equal('typed');
    form.reset();
    expect(form.value.a).to.equal('default');
  });
});
