import { expect } from '@open-wc/testing';
import { mountAutosave } from '../support/autosave.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit, type } from '../support/input.js';
import { listen, mount, mountForm, settled, sleep, until } from '../support/page.js';

const FIELDS = `<input name="note"><input type="checkbox" name="firm">
  <smart-when name="firm"><input name="company[vat]" required><smart-number name="staff"></smart-number>
  <div contenteditable data-name="about"></div></smart-when>`;
const FIRM = { note: '', firm: true, company: { vat: 'A' }, staff: 3, about: 'B' };
const PERSON = { note: '', firm: false };

async function loaded(record, attributes = '') {
  const page = await mountForm(FIELDS, attributes);
  page.form.value = record;
  const conflicts = [];
  page.form.addEventListener('conflict', ({ detail }) => conflicts.push(detail));
  return { ...page, conflicts };
}

describe('<smart-when> and native forms', () => {
  it('is neither checked nor posted while hidden, even after a silent change', async () => {
    const { $, form } = await mount(`<form><smart-form>${FIELDS}</smart-form></form>`);
    const posted = () => Object.fromEntries(new FormData($('form')));
    expect([$('form').checkValidity(), posted()]).to.eql([true, { note: '' }]);
    form.value = FIRM;
    const all = { note: '', firm: 'on', 'company[vat]': 'A', staff: '3', about: 'B' };
    expect(posted()).to.eql(all);
    $('[name=firm]').checked = false;
    expect(posted()).to.eql({ note: '' });
    $('[name=firm]').checked = true;
    expect(posted()).to.eql(all);
    $('form').reset();
    await settled();
    expect([$('smart-when').hidden, form.dirty]).to.eql([true, false]);
  });

  it('is left out of a named form’s entry', async () => {
    const { $, form } = await mount(`<form><smart-form name="o">${FIELDS}</smart-form></form>`);
    form.value = FIRM;
    $('[name=firm]').checked = false;
    expect([...new FormData($('form'))]).to.eql([['o', JSON.stringify(PERSON)]]);
  });

  it('is left out by data="form"', async () => {
    const server = await endpoint();
    const { $, form } = await mount(
      `<smart-form action="${server.url}" data="form"><form method="post">${FIELDS}<button>Go</button></form></smart-form>`,
    );
    form.value = FIRM;
    await click($('[name=firm]'));
    await click($('button'));
    const [{ body }] = await server.received();
    expect(body).to.eql({ note: '' });
  });
});

describe('<smart-when> and autosave', () => {
  const hiders = {
    click: ($) => click($('[name=firm]')),
    patch: ($) => $('smart-form').patch({ firm: false }),
    async 'click on a picker that fires nothing'($) {
      const button = $('smart-form').parentNode.appendChild(document.createElement('button'));
      button.textContent = 'Person';
      button.onclick = () => ($('[name=firm]').checked = false);
      await click(button);
    },
  };
  for (const [name, hide] of Object.entries(hiders)) {
    it(`sends null for the keys that a ${name} took away`, async () => {
      const { form, $, server, reaches } = await mountAutosave({
        fields: FIELDS,
        attributes: 'scope="modified"',
      });
      form.value = FIRM;
      await hide($);
      await server.received();
      await reaches('saved');
      expect([await server.bodies(), form.dirty]).to.eql([
        [{ firm: false, company: null, staff: null, about: null }],
        false,
      ]);
    });
  }

  it('saves nothing for a load', async () => {
    const { form, server } = await mountAutosave({ fields: FIELDS });
    for (const record of [FIRM, PERSON, FIRM]) {
      form.value = record;
      await sleep(80);
    }
    expect(await server.log()).to.eql([]);
  });

  it('keeps a shown section that the page locks, and not a hidden one', async () => {
    const { form, $, server } = await mountAutosave({
      fields: `<fieldset>${FIELDS}<smart-when name="firm" is="false"><input name="age"></smart-when></fieldset>`,
    });
    form.value = { ...PERSON, age: '30' };
    form.patch(FIRM);
    $('fieldset').disabled = true;
    expect((await server.received())[0].body).to.eql(FIRM);
  });

  it('merges a reply that shows a section, and saves no more', async () => {
    const { form, $, server, reaches } = await mountAutosave({
      fields: FIELDS,
      attributes: 'reply="merge"',
      replies: [{ json: { note: 'x', firm: true, company: { vat: 'A' } } }],
    });
    form.value = PERSON;
    await edit($('[name=note]'), 'x');
    await reaches('saved');
    await sleep(100);
    expect([form.value, form.dirty, (await server.log()).length]).to.eql([
      { ...FIRM, note: 'x', staff: null, about: '' },
      false,
      1,
    ]);
  });

  for (const [from, to] of [
    [PERSON, FIRM],
    [FIRM, PERSON],
  ]) {
    it(`restores a draft in which it is ${to.firm ? 'shown' : 'hidden'}`, async () => {
      const options = {
        fields: FIELDS,
        attributes: `draft="when-${Math.random()}"`,
        hasServer: false,
      };
      const first = await mountAutosave(options);
      first.form.value = from;
      await click(first.$('[name=firm]'));
      first.form.patch(to);
      await first.reaches('saved');
      first.root.remove();

      const { form, autosave } = await mountAutosave(options);
      const conflicts = listen(form, 'conflict');
      form.value = { ...from, note: 'Newer' };
      await settled();
      await until(() => autosave.shadowRoot.querySelector('button'));
      autosave.restoreDraft();
      expect([form.value, conflicts]).to.eql([{ ...to, note: 'Newer' }, []]);
      autosave.discardDraft();
    });
  }
});

describe('<smart-when> and records', () => {
  it('follows a merge, and stays clean', async () => {
    const { form, conflicts } = await loaded(FIRM);
    form.merge({ firm: false });
    expect([form.value, form.dirty]).to.eql([PERSON, false]);
    form.merge({ firm: true, staff: 4 });
    expect([form.value, form.dirty, conflicts]).to.eql([{ ...FIRM, staff: 4 }, false, []]);
  });

  it('stays hidden through a merge, if the person hid it', async () => {
    const { form, $, conflicts } = await loaded(FIRM);
    await click($('[name=firm]'));
    form.merge({ ...FIRM, note: 'Theirs' });
    expect([form.changes, form.value.note, conflicts]).to.eql([
      { firm: false, company: null, staff: null, about: null },
      'Theirs',
      [],
    ]);
  });

  it('tells of an edit that a merge hides', async () => {
    const { form, $, conflicts } = await loaded(FIRM);
    await edit($('[required]'), 'Mine');
    form.merge({ firm: false });
    expect([conflicts, $('[required]').value]).to.eql([
      [{ path: ['company', 'vat'], mine: 'Mine', theirs: null }],
      'Mine',
    ]);
  });

  it('gives back what was loaded with lossless, also after a while hidden', async () => {
    const record = { id: 7, note: null, firm: true, company: { vat: 12 }, staff: '3', about: null };
    const { form, $ } = await loaded(record, 'lossless');
    await click($('[name=firm]'));
    expect(form.value).to.eql({ id: 7, note: null, firm: false });
    await click($('[name=firm]'));
    expect([form.value, form.dirty]).to.eql([record, false]);
  });

  for (const delay of [undefined, 40]) {
    it(`keeps hidden text under a store that answers ${delay ? 'late' : 'at once'}`, async () => {
      const { form, $ } = await loaded({ ...PERSON, id: 1 });
      form.addEventListener('serialized', ({ detail }) => {
        const assign = () => (form.value = { ...detail, id: 1, note: detail.note.toUpperCase() });
        return delay ? setTimeout(assign, delay) : assign();
      });
      await click($('[name=firm]'));
      $('[required]').focus();
      await type('ab');
      await click($('[name=firm]'));
      $('[name=note]').focus();
      await type('c');
      await until(() => form.value.note === 'C');
      await click($('[name=firm]'));
      await sleep(80);
      expect([form.value.company, form.dirty]).to.eql([{ vat: 'ab' }, true]);
    });
  }
});
