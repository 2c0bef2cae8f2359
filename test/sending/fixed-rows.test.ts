import { expect } from '@open-wc/testing';
import { edit } from '../support/input.js';
import { mountOrder, pageWith } from '../support/orders.js';
import { AB, djangoRows, postedBy, railsRows, withoutRepeat } from '../support/server-rows.js';

const [A, B, C, BLANK] = [...AB, [3, 'C'], ['', '']];

const box = '<input type="checkbox" name="order[lines_attributes][#][_destroy]" value="1">';
const frameworks = {
  Django: { render: (rows) => withoutRepeat(djangoRows(rows)), mark: 'DELETE' },
  Rails: { render: (rows) => withoutRepeat(railsRows(rows, { extra: box })), mark: '_destroy' },
};

/** Each row's id and sku as they would be posted, and `x` if it is marked. */
function postedRows(form) {
  const rows = [];
  for (const [name, value] of Object.entries(postedBy(form))) {
    const [, index, key] = /(\d+)\W+(\w+)/.exec(name) ?? [];
    if (index) (rows[index] ??= {})[key] = value;
  }
  return rows.map((row) => `${row.id ?? ''}:${row.sku}${row.DELETE || row._destroy ? ' x' : ''}`);
}

async function open(render, rows, ...pages) {
  const fields = (list) => `<input name="title"><input name="note">${render(list)}`;
  const replies = pages.map((list) => pageWith(fields(list)));
  const page = await mountOrder(fields(rows), { replies });
  for (const input of page.$$('[required]')) input.required = false;
  return { ...page, skus: page.$$('[name*=sku]'), rows: () => postedRows(page.$('form')) };
}

for (const [name, { render, mark }] of Object.entries(frameworks)) {
  describe(`${name}'s rows with no repeat`, () => {
    const deletions = {
      first: [0, [A, B, C], [B, C], [':A x', '2:B', '3:C']],
      last: [2, [A, B, C], [A, B], ['1:A', '2:B', ':C x']],
      only: [0, [A], [], [':A x']],
    };
    for (const [which, [index, before, after, posted]] of Object.entries(deletions)) {
      it(`keep their places when the ${which} is deleted, which loses its key`, async () => {
        const { form, $$, submit, rows } = await open(render, before, after, after);
        $$(`[name*=${mark}]`)[index].click();
        for (let i = 0; i < 2; i++) {
          await submit();
          expect([rows(), form.dirty]).to.eql([posted, false]);
        }
      });
    }

    it('keep their places when the server sorts them', async () => {
      const { skus, submit, rows } = await open(render, [A, B], [B, [1, 'Z']], [A, B]);
      for (const sku of ['z', 'a']) {
        await edit(skus[0], sku);
        await submit();
        expect(rows()).to.eql([`1:${sku.toUpperCase()}`, '2:B']);
      }
    });

    it('give a new row its id, wherever the server puts it', async () => {
      const { skus, submit, rows } = await open(render, [B, BLANK], [[3, 'A'], B, BLANK]);
      await edit(skus[1], 'a');
      await submit();
      expect(rows()).to.eql(['2:B', '3:A']);
    });

    it('keep the key of a row that the page merely leaves out', async () => {
      const { submit, rows } = await open(render, [A, B], [B]);
      await submit();
      expect(rows()).to.eql(['1:A', '2:B']);
    });
  });
}

describe('a formset with no repeat', () => {
  const { render } = frameworks.Django;
  const counts = ({ value }) => [value['lines-TOTAL_FORMS'], value['lines-INITIAL_FORMS']];

  it('counts the rows on screen, and the saved ones among them', async () => {
    const page = await open(render, [A, BLANK, BLANK], [A, B, BLANK, BLANK]);
    await edit(page.skus[1], 'B');
    await page.submit();
    expect([counts(page.form), page.codes()]).to.eql([['3', '2'], []]);
  });

  it('says so when a saved row stands below a blank one, and never posts it as new', async () => {
    const page = await open(render, [A, BLANK, BLANK], [A, B, BLANK, BLANK]);
    await edit(page.skus[2], 'B');
    await page.submit();
    expect([page.rows(), counts(page.form), page.codes()]).to.eql([
      ['1:A', ':', '2:B'],
      ['3', '3'],
      ['unmerged-reply'],
    ]);
  });
});

describe('rows as parallel lists', () => {
  const render = (rows) =>
    rows
      .map(
        ([id, sku, qty]) =>
          `<input type="hidden" name="id[]" value="${id}"><input name="sku[]" value="${sku}"><input name="qty[]" value="${qty}">` +
          (id && `<input type="checkbox" name="delete[]" value="${id}">`),
      )
      .join('');
  const [A, B, C, BLANK] = [
    [17, 'A', 1],
    [18, 'B', 2],
    [19, 'C', 3],
    ['', '', ''],
  ];

  async function saved(rows, stored, before, during) {
    const replies = [{ ...pageWith(render(stored)), hold: true }];
    const { form, $$, submit, server } = await mountOrder(render(rows), { replies });
    const fields = (name) => $$(`[name="${name}[]"]`);
    await before(fields);
    const outcome = submit();
    await server.received();
    await during?.(fields);
    await server.release();
    await outcome;
    const { id, sku, qty } = form.value;
    return [...id.map((_, i) => `${id[i]}:${sku[i]}:${qty[i]}`), form.value.delete.join()];
  }

  it('stay beside their boxes after a deletion, with what was typed meanwhile', async () => {
    const tick = (fields) => fields('delete')[0].click();
    const type = (fields) => edit(fields('qty')[1], '20');
    expect(await saved([A, B, C], [B, C], tick, type)).to.eql([
      '17:A:1',
      '18:B:20',
      '19:C:3',
      '17',
    ]);
  });

  it('keep their places when the server sorts them', async () => {
    const rename = (fields) => edit(fields('sku')[0], 'z');
    const type = (fields) => edit(fields('qty')[0], '10');
    const stored = [B, C, [17, 'Z', 1]];
    expect(await saved([A, B, C], stored, rename, type)).to.eql([
      '17:Z:10',
      '18:B:2',
      '19:C:3',
      '',
    ]);
  });

  it('give a new row its id', async () => {
    const fill = (fields) => edit(fields('sku')[1], 'A');
    const stored = [[20, 'A', 1], B, BLANK];
    expect(await saved([B, BLANK], stored, fill)).to.eql(['18:B:2', '20:A:1', '']);
  });
});

describe('rows that are named by their ids', () => {
  const render = (ids) =>
    `<input name="title"><input name="new[sku]">` +
    ids.map((id) => `<input name="lines[${id}][sku]" value="${id}">`).join('');

  for (const [ids, problems] of [
    [[17], []],
    [[17, 18, 20], ['unmerged-reply']],
  ]) {
    it(`raise ${problems[0] ?? 'no problem'} if the server then has ${ids}`, async () => {
      const replies = [pageWith(render(ids))];
      const { submit, codes } = await mountOrder(render([17, 18]), { replies });
      await submit();
      expect(codes()).to.eql(problems);
    });
  }
});
