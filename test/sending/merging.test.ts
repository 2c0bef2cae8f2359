import { expect } from '@open-wc/testing';
import { choose, edit } from '../support/input.js';
import { mountOrder, pageWith } from '../support/orders.js';
import { listen, sleep, until } from '../support/page.js';
import { redirectTo, SIGN_IN } from '../support/sending.js';
import { AB, djangoRows, postedBy, railsRows, shownSkus } from '../support/server-rows.js';

const order = (version, rows, title = 'T') =>
  `<input type="hidden" name="order[lock_version]" value="${version}">
   <input id="title" name="order[title]" value="${title}">${railsRows(rows)}`;
const ABC = [...AB, [3, 'C']];
const SHOW = { text: '<h1>The order</h1>' };
const linesIn = (request) => request.body.order.lines_attributes;
const lines = (...rows) => rows.map(([id, sku]) => ({ sku, id: `${id}` }));

describe('merging a page', () => {
  const sources = {
    'the reply': { replies: [pageWith(order(1, ABC))] },
    'a fresh copy, when the reply has no form': {
      replies: [SHOW],
      pages: [pageWith(order(1, ABC))],
    },
    "a fresh copy, when the reply has the next record's form": {
      replies: [pageWith(order(7, [[9, 'Z']], 'Next'), '/orders/2')],
      pages: [pageWith(order(1, ABC))],
    },
    'a fresh copy, when the reply has the form as it was posted': {
      replies: [pageWith(order(0, [...AB, ['', 'C']]))],
      pages: [pageWith(order(1, ABC))],
    },
    'the reply, when it offers a filled row and the page has a blank form': {
      replies: [pageWith(order(1, [...ABC, ['', 'Default']]))],
      pages: [pageWith(order(0, []))],
    },
  };
  for (const [source, script] of Object.entries(sources)) {
    it(`takes ids and the version from ${source}`, async () => {
      const { form, repeat, submit, server } = await mountOrder(order(0, AB), script);
      repeat.add({ sku: 'C' });
      await submit();
      const saved = { lock_version: '1', title: 'T', lines_attributes: lines(...ABC) };
      expect([form.value, form.dirty]).to.eql([{ order: saved }, false]);
      await submit();
      expect((await server.log())[1].body.order).to.eql(saved);
    });
  }

  it('drops a destroyed row for good, and a reset keeps the new version', async () => {
    const replies = [pageWith(order(1, [AB[1]]))];
    const { form, repeat, submit } = await mountOrder(order(0, AB), { replies });
    repeat.removeAt(0);
    await submit();
    const saved = { lock_version: '1', title: 'T', lines_attributes: lines(AB[1]) };
    expect([form.value.order, form.dirty]).to.eql([saved, false]);
    form.reset();
    expect(form.value.order).to.eql(saved);
  });

  it('drops a destroyed row with no merge too, and not before the save is confirmed', async () => {
    const { form, repeat, submit } = await mountOrder(order(0, AB), { replies: [{ status: 422 }] });
    form.reply = undefined;
    repeat.removeAt(0);
    await submit();
    expect([repeat.rows.length, shownSkus(repeat), form.dirty]).to.eql([2, ['B'], true]);
    await submit();
    expect([repeat.rows.length, form.dirty]).to.eql([1, false]);
  });

  it("counts Django's new rows as initial, and takes none of its extra ones", async () => {
    const replies = [pageWith(djangoRows([AB[1], [3, 'C'], ['', '']]))];
    const { form, repeat, submit, $ } = await mountOrder(djangoRows(AB), { replies });
    repeat.add({ sku: 'C' });
    repeat.removeAt(0);
    await submit();
    expect([form.dirty, postedBy($('form'))]).to.eql([
      false,
      {
        'lines-TOTAL_FORMS': '2',
        'lines-INITIAL_FORMS': '2',
        'lines-0-id': '2',
        'lines-0-sku': 'B',
        'lines-1-id': '3',
        'lines-1-sku': 'C',
      },
    ]);
  });

  const typings = {
    'the server changes its case': ['n', 'N', '1'],
    'the server rewrites it': ['n', 'X-9', '1'],
    'only a default was changed': ['', '', '2'],
  };
  for (const [what, [typed, stored, qty]] of Object.entries(typings)) {
    it(`gives a new id to the row that was typed in, not to a blank one above, if ${what}`, async () => {
      const rows = (list, qty = '1') =>
        djangoRows(list, {
          extra: `<input name="lines-#-qty" value="${qty}"><input type="hidden" name="initial-lines-#-qty" value="${qty}">
            <input type="hidden" name="lines-#-order" value="7">`,
        });
      const replies = [pageWith(rows([[3, stored]], qty))];
      const { form, submit, $ } = await mountOrder(
        rows([
          ['', ''],
          ['', ''],
        ]),
        { replies },
      );
      await edit($('[name=lines-1-sku]'), typed);
      await edit($('[name=lines-1-qty]'), qty);
      await submit();
      expect(form.value.lines.map(({ id, sku }) => [id, sku])).to.eql([
        ['', ''],
        ['3', stored],
      ]);
    });
  }

  it('wipes nothing with a blank form, and leaves passwords and what scripts set', async () => {
    const blank = `<input id="title" name="title"><input name="qty" value="1"><input type="password" name="pin">
      <input type="hidden" name="zone"><select name="city"><option>…</select>${railsRows([['', '']])}`;
    const { form, $, submit } = await mountOrder(blank, { replies: [pageWith(blank)] });
    $('select').append(new Option('Oslo'));
    const order = { lines_attributes: [{ sku: 'A' }] };
    const value = { title: 'x', qty: '5', pin: '7', zone: 'CET', city: 'Oslo', order };
    form.patch(value);
    await submit();
    expect([form.value, form.dirty]).to.eql([value, false]);
  });

  it("takes no page from the browser's cache", async () => {
    const cached = { ...pageWith(order(0, AB)), headers: { 'cache-control': 'max-age=600' } };
    const pages = [cached, pageWith(order(1, AB))];
    const { form, submit, site } = await mountOrder(order(0, AB), { replies: [SHOW], pages });
    await (await fetch(site.url)).text();
    await submit();
    expect(form.value.order.lock_version).to.equal('1');
  });

  it('says so when no page has the form', async () => {
    const { submit, codes } = await mountOrder(order(0, AB), { replies: [SHOW], pages: [SHOW] });
    expect([await submit(), codes()]).to.eql([undefined, ['unmerged-reply']]);
  });

  it('writes no more until it has read a page that it could not read', async () => {
    const pages = [{ status: 503 }, { drop: true }, pageWith(order(1, ABC))];
    const { repeat, submit, server } = await mountOrder(order(0, AB), { replies: [SHOW], pages });
    repeat.add({ sku: 'C' });
    expect([await submit(), (await submit()).reason, await submit()]).to.eql([
      undefined,
      'network',
      undefined,
    ]);
    expect((await server.log()).map(linesIn).slice(1)).to.eql([lines(...ABC)]);
  });
});

describe('a write whose answer was lost', () => {
  async function sentAgain(page) {
    // The first look at the page asks whether it leads to a sign-in.
    const script = { replies: [{ drop: true }], pages: [page, page] };
    const { repeat, submit, server, $ } = await mountOrder(order(0, AB), script);
    repeat.add({ sku: 'C' });
    repeat.removeAt(0);
    expect((await submit()).reason).to.equal('network');
    await edit($('#title'), 'Later');
    await submit();
    return (await server.log())[1].body.order;
  }
  const asBefore = {
    lock_version: '0',
    title: 'Later',
    lines_attributes: [{ sku: 'A', id: '1', _destroy: '1' }, ...lines(AB[1]), { sku: 'C' }],
  };

  it('is not done twice if the page shows it', async () => {
    expect(await sentAgain(pageWith(order(1, ABC.slice(1))))).to.eql({
      lock_version: '1',
      title: 'Later',
      lines_attributes: lines(...ABC.slice(1)),
    });
  });

  it('is done again if the page does not', async () => {
    expect(await sentAgain(pageWith(order(0, AB)))).to.eql(asBefore);
  });

  it("takes no version that is someone else's", async () => {
    expect(await sentAgain(pageWith(order(1, AB, 'Theirs')))).to.eql(asBefore);
  });
});

describe('autosave with data="form"', () => {
  const held = (reply) => ({ ...reply, hold: true });

  it('merges by default, around the typing, and the merge causes no save', async () => {
    const replies = [held(pageWith(order(1, ABC))), pageWith(order(2, [...AB, [3, 'CD']]))];
    const { repeat, server, reaches } = await mountOrder(order(0, AB), { replies, autosave: true });
    const sku = repeat.add().querySelector('input');
    await edit(sku, 'C');
    await server.received();
    await edit(sku, 'CD');
    await server.release();
    const [, second] = await server.received(2);
    expect([second.body.order.lock_version, linesIn(second)]).to.eql([
      '1',
      lines(...AB, [3, 'CD']),
    ]);
    await reaches('saved');
    await sleep(200);
    expect((await server.log()).length).to.equal(2);
  });

  const answers = {
    'fails, and keeps the typing, if the page comes back unchanged': ['A', 'error'],
    'succeeds if the page comes back with the edit': ['AZ', 'saved'],
  };
  for (const [what, [shown, status]] of Object.entries(answers)) {
    it(`beside a named button, ${what}`, async () => {
      const fields = (sku) => `${order(0, [[1, sku]])}<button name="save">Save</button>`;
      const replies = [pageWith(fields(shown))];
      const { form, $, reaches } = await mountOrder(fields('A'), { replies, autosave: true });
      await edit($('[name*=sku]'), 'AZ');
      await reaches(status);
      expect([$('[name*=sku]').value, form.dirty]).to.eql(['AZ', status === 'error']);
    });
  }

  it('destroys a row that was removed while the request that made it was in flight', async () => {
    const replies = [held(pageWith(order(1, ABC))), pageWith(order(2, AB))];
    const { repeat, server, reaches, form } = await mountOrder(order(0, AB), {
      replies,
      autosave: true,
    });
    await edit(repeat.add().querySelector('input'), 'C');
    await server.received();
    repeat.rows[2].querySelector('[data-repeat=remove]').click();
    await server.release();
    expect(linesIn((await server.received(2))[1])[2]).to.eql({ sku: 'C', id: '3', _destroy: '1' });
    await reaches('saved');
    expect([repeat.rows.length, form.dirty]).to.eql([2, false]);
  });

  it('lets the request that makes a row finish when the page closes', async () => {
    const replies = [held(pageWith(order(1, ABC)))];
    const { repeat, server, $ } = await mountOrder(order(0, AB), { replies, autosave: true });
    await edit(repeat.add().querySelector('input'), 'C');
    await server.received();
    await edit($('#title'), 'Later');
    dispatchEvent(new Event('pagehide'));
    await sleep(100);
    await server.release();
    expect(linesIn((await server.received(2))[1])).to.eql(lines(...ABC));
  });

  it('sends the last edit with the new ids, after the form has left the page', async () => {
    const replies = [held(pageWith(order(1, ABC)))];
    const { repeat, server, $, root } = await mountOrder(order(0, AB), { replies, autosave: true });
    await edit(repeat.add().querySelector('input'), 'C');
    await server.received();
    await edit($('#title'), 'Later');
    root.remove();
    await server.release();
    expect((await server.received(2))[1].body.order).to.eql({
      lock_version: '1',
      title: 'Later',
      lines_attributes: lines(...ABC),
    });
  });

  it('lets a row that was removed in flight go if that request is refused', async () => {
    const replies = [held({ status: 422 })];
    const { repeat, server } = await mountOrder(order(0, AB), { replies, autosave: true });
    await edit(repeat.add().querySelector('input'), 'C');
    await server.received();
    repeat.rows[2].querySelector('[data-repeat=remove]').click();
    await server.release();
    expect(linesIn((await server.received(2))[1])).to.eql(lines(...AB));
  });

  it('gives a submit that waits behind it the ids, with the fields that the page has disabled', async () => {
    const replies = [held(pageWith(order(1, ABC)))];
    const { form, repeat, server, $, submitted } = await mountOrder(
      `${order(0, AB)}<button id="go" name="commit" value="Save" data-enable-when="idle"></button>`,
      { replies, autosave: true },
    );
    await edit(repeat.add().querySelector('input'), 'C');
    await server.received();
    form.requestSubmit($('#go'));
    await until(() => $('#go').disabled);
    $('#title').disabled = true;
    await server.release();
    await until(() => submitted.length);
    expect((await server.log())[1].body).to.eql({
      commit: 'Save',
      order: { lock_version: '1', title: 'T', lines_attributes: lines(...ABC) },
    });
  });
});

describe("a rejection's rows", () => {
  const LIST = '<ul class="errorlist"><li>Too few</li></ul>';
  const places = { before: LIST + djangoRows(AB), after: djangoRows(AB) + LIST };
  for (const [place, fields] of Object.entries(places)) {
    it(`aren't blamed for the formset's own error ${place} them`, async () => {
      const { submit } = await mountOrder(djangoRows(AB), { replies: [pageWith(fields)] });
      expect((await submit()).errors).to.eql({ '': 'Too few' });
    });
  }

  const marked = (markup, sku) => markup.replace(`value="${sku}"`, '$& aria-invalid="true"');
  const frameworks = {
    Rails: [railsRows, 'order[lines_attributes][0][sku]'],
    Django: [djangoRows, 'lines[0][sku]'],
  };
  for (const [name, [rows, path]] of Object.entries(frameworks)) {
    for (const sku of ['B', 'N']) {
      it(`are found though ${name} renders ${sku} in another place`, async () => {
        const replies = [pageWith(marked(rows([...AB, ['', 'N']]), sku))];
        const { repeat, submit } = await mountOrder(rows(AB), { replies });
        repeat.add({ sku: 'N' });
        repeat.move(sku === 'B' ? 1 : 2, 0);
        expect(Object.keys((await submit()).errors)).to.eql([path]);
        expect(document.activeElement.value).to.equal(sku);
      });
    }
  }
});

describe('after signing in again elsewhere', () => {
  const fields = (token) => `<input type="hidden" name="_token" value="${token}"><input name="a">`;

  it('the next submit has the new token, and what was typed', async () => {
    const { form, $, submit, posts } = await mountOrder(fields('old'), {
      replies: [{ status: 419 }],
      pages: [await redirectTo(SIGN_IN), pageWith(fields('new'))],
    });
    const problems = listen(form, 'problem');
    await edit($('[name=a]'), 'typed');
    expect([(await submit()).reason, (await submit()).reason]).to.eql(['signed-out', 'signed-out']);
    expect([await submit(), (await posts()).at(-1), problems]).to.eql([
      undefined,
      { _token: 'new', a: 'typed' },
      [],
    ]);
  });
});

describe('files, once a page is merged', () => {
  const withDoc = (attributes = '', more = '') =>
    `<input name="title"><input name="note"><input type="file" name="doc" ${attributes}>${more}`;
  const sentNames = async (server) =>
    (await server.log()).map(({ files = [] }) => files.map(({ filename }) => filename).join());

  it('are not sent again, nor asked for', async () => {
    const replies = [pageWith(withDoc())];
    const { $, submit, server } = await mountOrder(withDoc('required'), { replies });
    choose($('[name=doc]'), 'a.txt');
    await submit();
    await submit();
    expect(await sentNames(server)).to.eql(['a.txt', '']);
  });

  it('stay if the page still requires one', async () => {
    const replies = [pageWith(withDoc('required'))];
    const { $, submit, server } = await mountOrder(withDoc('required'), { replies });
    choose($('[name=doc]'), 'a.txt');
    await submit();
    await submit();
    expect(await sentNames(server)).to.eql(['a.txt', 'a.txt']);
  });

  it('stay if they were chosen while the request was open', async () => {
    const replies = [{ ...pageWith(withDoc()), hold: true }];
    const { $, submit, server } = await mountOrder(withDoc(), { replies });
    choose($('[name=doc]'), 'a.txt');
    const first = submit();
    await server.received();
    choose($('[name=doc]'), 'b.txt');
    await server.release();
    await first;
    await submit();
    expect(await sentNames(server)).to.eql(['a.txt', 'b.txt']);
  });

  it("are cleared by Django's box only once", async () => {
    const fields = withDoc('', '<input type="checkbox" name="doc-clear">');
    const { form, $, submit } = await mountOrder(fields, { replies: [pageWith(withDoc())] });
    $('[name=doc-clear]').click();
    await submit();
    expect([form.value['doc-clear'], form.dirty]).to.eql([false, false]);
  });
});
