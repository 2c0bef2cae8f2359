import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { fc } from '../support/fast-check.bundle.js';
import { click, press, type } from '../support/input.js';
import { expectAccessible, mount, mountForm, place, settled } from '../support/page.js';

const button = (action) => `<button data-repeat="${action}">${action}</button>`;
const ROW = `<div><label for="sku">SKU</label><input id="sku" name="sku" aria-describedby="hint page"><i id="hint">Hint</i>
  <input type="radio" name="size" value="S" checked aria-label="S"><input type="radio" name="size" value="L" aria-label="L">
  ${['up', 'down', 'remove'].map(button).join('')}</div>`;
const repeatOf = (row = ROW, attributes = '', rendered = '') =>
  `<smart-repeat name="lines" ${attributes}><template>${row}</template>${rendered}${button('add')}</smart-repeat>`;
const line = (sku, size = 'S') => ({ sku, size });

async function setUp(lines, ...markup) {
  const page = await mountForm(`${repeatOf(...markup)}<i id="page"></i>`);
  if (lines) page.form.value = { lines };
  const repeat = page.$('smart-repeat');
  const act = (action, row) =>
    click((repeat.rows[row] ?? repeat).querySelector(`[data-repeat=${action}]`));
  return {
    ...page,
    repeat,
    act,
    announced: () => repeat.shadowRoot.querySelector('[role=status]').textContent,
  };
}

describe('<smart-repeat>', () => {
  it('makes, reuses and removes rows on population', async () => {
    const { form, repeat, events } = await setUp();
    expect(form.value).to.eql({ lines: [] });
    const lines = [line('A', 'L'), line('B'), line('C', 'L')];
    form.value = { lines };
    const [first] = repeat.rows;
    expect([form.value, repeat.value]).to.eql([{ lines }, lines]);
    form.value = { lines: [line('Z')] };
    await settled();
    expect([repeat.rows.length, repeat.rows[0] === first, events.length, form.dirty]).to.eql([
      1,
      true,
      0,
      false,
    ]);
  });

  it('adds, moves and removes by button, with focus and an announcement', async () => {
    const { form, repeat, act, announced, events, $ } = await setUp([line('A', 'L')]);
    await act('add');
    expect(announced()).to.equal('Row 2 added, of 2.');
    await type('B');
    await act('up', 1);
    expect([form.value.lines, announced()]).to.eql([
      [line('B'), line('A', 'L')],
      'Moved to row 1 of 2.',
    ]);
    expect(repeat.rows[0].contains(document.activeElement)).to.equal(true);
    await act('remove', 0);
    expect(form.value.lines).to.eql([line('A', 'L')]);
    await press('Enter');
    expect([form.value.lines, document.activeElement === $('[data-repeat=add]')]).to.eql([
      [],
      true,
    ]);
    expect(events.map(({ reason }) => reason)).to.eql([
      'structure',
      'edit',
      'structure',
      'structure',
      'structure',
    ]);
  });

  it('follows a drag library in the same tick, also when a row comes back later', async () => {
    const { form, repeat } = await setUp([line('A', 'L'), line('B'), line('C', 'L')]);
    const [a, , c] = repeat.rows;
    c.after(a);
    expect(form.value.lines).to.eql([line('B'), line('C', 'L'), line('A', 'L')]);
    const [b] = repeat.rows;
    b.remove();
    await settled();
    a.after(b);
    expect(form.value.lines).to.eql([line('C', 'L'), line('A', 'L'), line('B')]);
  });

  it('gives each row its own ids and references, and passes axe', async () => {
    const { root, repeat, $$ } = await setUp([line('A'), line('B')]);
    expect(new Set($$('[id]').map(({ id }) => id)).size).to.equal(5);
    for (const row of repeat.rows) {
      const { control } = row.querySelector('label');
      expect([row.contains(control), control.getAttribute('aria-describedby')]).to.eql([
        true,
        `${row.querySelector('i').id} page`,
      ]);
    }
    await expectAccessible(root);
  });

  const rendered = {
    'relative names': ROW + ROW,
    'full names': [3, 7]
      .map((i) => ROW.replaceAll(/name="(\w+)"/g, `name="lines[${i}][$1]"`))
      .join(''),
    'dotted names': [0, 1]
      .map((i) => ROW.replaceAll(/name="(\w+)"/g, `name="lines[${i}].$1"`))
      .join(''),
  };
  for (const [style, rows] of Object.entries(rendered)) {
    it(`adopts rows that the server rendered with ${style}, and resets to them`, async () => {
      const { form, repeat } = await setUp(undefined, ROW, '', rows);
      expect([form.value.lines, form.dirty]).to.eql([[line(''), line('')], false]);
      repeat.removeAt(0);
      repeat.value = [line('A', 'L'), line('B'), line('C')];
      form.reset();
      expect(form.value.lines).to.eql([line(''), line('')]);
    });
  }

  it("drives a table's body, and leaves its footer's field to the form", async () => {
    const { form, $ } = await mountForm(
      '<smart-repeat name="l"><template><tr><td><input name="n:number"></td></tr></template><table><tbody></tbody><tfoot><tr><td><input name="note"></td></tr></tfoot></table></smart-repeat>',
    );
    const value = { l: [{ n: 1 }, { n: 2 }], note: 'x' };
    form.value = value;
    expect([$('tbody').rows.length, form.value]).to.eql([2, value]);
  });

  it('posts full names in a native form, and Enter presses no row button', async () => {
    const server = await endpoint();
    const { $ } = await mount(
      `<iframe name="sink"></iframe><form method="post" target="sink" action="${server.url}">${repeatOf()}<button>Go</button></form>`,
    );
    $('smart-repeat').add(line('A'));
    $('smart-repeat').add(line('B', 'L'));
    $('smart-repeat').move(1, 0);
    $('input').focus();
    await press('Enter');
    expect((await server.received())[0].entries).to.eql([
      ['lines[0][sku]', 'B'],
      ['lines[0][size]', 'L'],
      ['lines[1][sku]', 'A'],
      ['lines[1][size]', 'S'],
    ]);
    $('smart-repeat').disabled = true;
    expect([...new FormData($('form'))]).to.eql([]);
  });

  it('keeps to min and max, and cuts no data short', async () => {
    const { form, repeat, $, codes } = await setUp(
      undefined,
      '<input name="[]">',
      'min="1" max="2"',
    );
    expect([form.value.lines, form.dirty]).to.eql([[''], false]);
    form.value = { lines: ['a', 'b', 'c', 'd'] };
    expect([codes(), repeat.rows.length, $('[data-repeat=add]').disabled]).to.eql([
      ['too-many-rows'],
      2,
      true,
    ]);
    $('input').value = 'A';
    expect(form.value.lines).to.eql(['A', 'b', 'c', 'd']);
    expect(() => repeat.removeAt(5)).to.throw(RangeError, '"lines"');
  });

  it('takes a value that was set before it had a template', async () => {
    const { form } = await mountForm('<input name="a"><smart-repeat name="l"></smart-repeat>');
    form.value = { l: ['x'] };
    expect(form.value.l).to.eql(['x']);
    form.lastChild.innerHTML = '<template><input name="[]"></template>';
    await settled();
    expect([form.value.l, form.lastChild.rows.length]).to.eql([['x'], 1]);
  });

  it("gives no new item a server-rendered row's hidden id", async () => {
    const row = (id, kind) =>
      `<p><input type="hidden" name="id" value="${id}"><input type="hidden" name="kind" value="${kind}"></p>`;
    const { form } = await mountForm(repeatOf(row('', 'new'), '', row(41, 'old')));
    form.value = { lines: [{}, { id: 41 }] };
    expect(form.value.lines).to.eql([
      { id: '', kind: 'new' },
      { id: '41', kind: 'new' },
    ]);
    form.reset();
    expect(form.value.lines).to.eql([{ id: '41', kind: 'old' }]);
  });

  it('fills controls in rows when they upgrade, and stays pristine', async () => {
    const { form, $ } = await mountForm(repeatOf('<p><row-control name="t"></row-control></p>'));
    form.value = { lines: [{ t: 'a' }] };
    await settled();
    customElements.define(
      'row-control',
      class extends HTMLElement {
        value = '';
      },
    );
    await settled();
    expect([form.value.lines, form.dirty, $('row-control').getAttribute('name')]).to.eql([
      [{ t: 'a' }],
      false,
      'lines[0][t]',
    ]);
  });

  it('announces a button, even when a listener patches the form', async () => {
    const { form, act, events } = await setUp();
    form.addEventListener('input', () => form.patch({}));
    await act('add');
    expect(events).to.have.length(1);
  });

  it('moves by indexes that are text', async () => {
    const { repeat } = await setUp([...'abcdefghijk'], '<input name="[]">');
    repeat.move('9', '10');
    expect(repeat.value.join('')).to.equal('abcdefghikj');
  });

  it('keeps unknown keys with their rows', async () => {
    const { form, $ } = await mountForm(repeatOf('<p><input name="n"></p>'), 'keep-unknown');
    form.value = {
      lines: [
        { id: 1, n: 'a' },
        { id: 2, n: 'b' },
      ],
    };
    $('smart-repeat').move(0, 1);
    $('smart-repeat').add();
    expect(form.value.lines).to.eql([{ id: 2, n: 'b' }, { id: 1, n: 'a' }, { n: '' }]);
  });

  it('holds the round-trip law over nested repeats, through moves', () => {
    const nested = (
      depth,
    ) => `<smart-repeat name="kids"><template><div><input name="n.text"><smart-number name="q"></smart-number>
      <input type="radio" name="r" value="a"><input type="radio" name="r" value="b" checked>
      <smart-repeat name="tags"><template><input name="[]"></template></smart-repeat>${depth ? nested(depth - 1) : ''}</div></template></smart-repeat>`;
    const word = fc.stringMatching(/^[a-z ]{0,3}$/);
    const rows = (depth) =>
      fc.array(
        fc.record({
          n: fc.record({ text: word }),
          q: fc.option(fc.nat()),
          r: fc.constantFrom('a', 'b', null),
          tags: fc.array(word, { maxLength: 2 }),
          ...(depth && { kids: rows(depth - 1) }),
        }),
        { maxLength: 3 },
      );
    fc.assert(
      fc.property(rows(2), rows(2), (before, kids) => {
        const { root, form, $, problems } = place(`<smart-form>${nested(2)}</smart-form>`);
        form.value = { kids: before };
        form.value = { kids };
        expect(form.value).to.eql({ kids });
        if (kids.length) $('smart-repeat').move(0, kids.length - 1);
        expect([form.value, problems]).to.eql([
          { kids: [...kids.slice(1), ...kids.slice(0, 1)] },
          [],
        ]);
        root.remove();
      }),
      { seed: 3, numRuns: 25 },
    );
  });
});
