import { expect } from '@open-wc/testing';
import '../../src/index.js';
import { endpoint } from '../support/endpoint.js';
import { click, edit, press, type } from '../support/input.js';
import { listen, mount, mountForm, openFrame, settled, sleep, until } from '../support/page.js';

async function post(inside, attributes = '') {
  const server = await endpoint();
  const page = await mount(
    `<iframe name="sink"></iframe><form method="post" target="sink" action="${server.url}" ${attributes}>${inside}<button id="go">Go</button></form>`,
  );
  return {
    ...page,
    server,
    submit: async () => (await click(page.$('#go')), (await server.received())[0]),
  };
}

describe('as a form', () => {
  const shapes = {
    'alone, with a button':
      '<smart-form><input name="a" required><input name="b"><button>Go</button></smart-form>',
    'alone, with no button': '<smart-form><input name="a" required><input name="b"></smart-form>',
    'around a form':
      '<smart-form><form><input name="a" required><input name="b"><button>Go</button></form></smart-form>',
    'from a nested form':
      '<smart-form><smart-form name="n"><input name="a" required></smart-form><button>Go</button></smart-form>',
  };
  for (const [shape, markup] of Object.entries(shapes)) {
    it(`Enter validates and submits once, ${shape}`, async () => {
      const { form, $ } = await mount(markup);
      const submits = listen(form, 'submit');
      $('input').focus();
      await press('Enter');
      expect(submits).to.have.length(0);
      await press('x', 'Enter');
      await sleep(30);
      expect(submits.map(({ cancelable }) => cancelable)).to.eql([true]);
    });
  }

  it('lets the page prevent Enter', async () => {
    const { root, form, $ } = await mountForm('<input name="a"><textarea></textarea>');
    const submits = listen(form, 'submit');
    $('textarea').focus();
    await press('Enter');
    root.addEventListener('keydown', (event) => event.preventDefault());
    $('input').focus();
    await press('Enter');
    expect(submits).to.have.length(0);
  });

  it('names the submitter, and lists its fields', async () => {
    const { form, $ } = await mountForm('<input name="b"><input name="a"><button>Go</button>');
    const submits = listen(form, 'submit');
    await click($('button'));
    expect(submits[0].submitter === $('button')).to.equal(true);
    expect(form.elements.map(({ name }) => name)).to.eql(['b', 'a']);
  });

  it('lets a wrapped form with an action navigate, with what the browser would miss', async () => {
    const server = await endpoint();
    const { $ } = await mount(
      `<iframe name="sink"></iframe><smart-form><form method="post" target="sink" action="${server.url}"><input name="action" value="1"><p contenteditable data-name="r">2</p><button name="b" value="3">Go</button></form></smart-form>`,
    );
    await click($('button'));
    expect((await server.received())[0].body).to.eql({ action: '1', r: '2', b: '3' });
  });
});

describe('in a native form', () => {
  for (const name of ['assignedSlot', 'parentNode', 'parentElement', 'nodeType', 'host']) {
    it(`finds the form around it, past a field named ${name}`, async () => {
      const { form, $, events } = await mountForm(
        `<form><input name="${name}" value="1"><smart-form name="in"><input name="a"></smart-form>
          <smart-repeat name="r" max="0"><div><input name="b"></div><template></template></smart-repeat>
          <x-undefined name="late"></x-undefined><p data-error-for="r"></p></form>`,
      );
      form.messages = { repeat: { count: 'Too many.' } };
      edit($('[name=a]'), 'x');
      await settled();
      expect(events.map(({ detail }) => detail)).to.eql([
        { [name]: '1', in: { a: 'x' }, r: [{ b: '' }] },
      ]);
      await form.reportValidity();
      expect($('[data-error-for]').textContent).to.equal('Too many.');
    });
  }

  it('named, posts one JSON entry, and leaves files and outside fields alone', async () => {
    const { $, submit } = await post(
      `<input name="n" value="before"><smart-form name="order"><input name="n" type="number" value="1"><input name="a[b]">
        <smart-number name="m" value="2"></smart-number><smart-form name="inner"><input name="c"></smart-form>
        <input type="file" name="up"></smart-form><input name="n" value="after">`,
      'enctype="multipart/form-data"',
    );
    const transfer = new DataTransfer();
    transfer.items.add(new File(['hi'], 'a.txt'));
    $('[type=file]').files = transfer.files;
    $('[name="a[b]"]').value = 'by script';
    const { entries, files } = await submit();
    expect(entries).to.eql([
      ['n', 'before'],
      ['order', '{"n":1,"a":{"b":"by script"},"m":2,"inner":{"c":""}}'],
      ['n', 'after'],
    ]);
    expect(files).to.eql([{ name: 'up', filename: 'a.txt', bytes: [104, 105] }]);
  });

  it("named, keeps its radios from a sibling's, and spares an outside namesake of a region", async () => {
    const inside =
      '<input type="radio" name="z" value="1"><input type="radio" name="z" value="2"><p contenteditable data-name="n"></p>';
    const { $$, submit } = await post(
      `<smart-form name="x">${inside}</smart-form><smart-form name="y">${inside}</smart-form><input name="n" value="out"><input name="z" value="out">`,
    );
    $$('smart-form').forEach((form, i) => (form.value = { z: i + 1 }));
    expect((await submit()).body).to.eql({
      x: '{"z":"1","n":""}',
      y: '{"z":"2","n":""}',
      n: 'out',
      z: 'out',
    });
  });

  it('unnamed, adds only what the browser would miss', async () => {
    const { form, submit } = await post(
      '<smart-form><input name="a" value="1"><p contenteditable data-name="r">x</p><i data-name="w"></i></smart-form>',
    );
    form.options = { adapters: [{ selector: 'i', read: () => ({ stars: 3 }) }] };
    expect((await submit()).entries).to.eql([
      ['a', '1'],
      ['r', 'x'],
      ['w[stars]', '3'],
    ]);
  });

  it('blocks the submit while a required region is empty', async () => {
    const { $, submit } = await post(
      '<smart-form><p contenteditable data-name="r" data-required="Write something." style="height:2em"></p><i data-error-for="r"></i></smart-form>',
    );
    await click($('#go'));
    expect([$('form').checkValidity(), $('i').textContent]).to.eql([false, 'Write something.']);
    await click($('p'));
    await type('x');
    expect((await submit()).body).to.eql({ r: 'x' });
  });

  it('waits for an asynchronous schema', async () => {
    const { form, $, submit, server } = await post(
      '<smart-form name="o"><input name="a"></smart-form>',
    );
    form.schema = {
      '~standard': {
        validate: ({ a }) =>
          sleep(60).then(() => (a === 'ok' ? {} : { issues: [{ message: 'No', path: ['a'] }] })),
      },
    };
    $('form').requestSubmit();
    await until(() => $('input').validationMessage === 'No');
    await edit($('input'), 'ok');
    await until(() => $('form').checkValidity());
    await submit();
    expect(await server.bodies()).to.eql([{ o: '{"a":"ok"}' }]);
  });

  it('is neither sent nor validated while disabled, or in a disabled fieldset', async () => {
    const { form, $ } = await mount(
      '<form><fieldset><smart-form name="o"><input name="a" required></smart-form></fieldset></form>',
    );
    for (const target of [form, $('fieldset')]) {
      target.disabled = true;
      await settled();
      expect([
        [...new FormData($('form'))],
        $('form').checkValidity(),
        $('input').matches(':disabled'),
      ]).to.eql([[], true, true]);
      target.disabled = false;
      await settled();
      expect([[...new FormData($('form'))], $('form').checkValidity()]).to.eql([
        [['o', '{"a":""}']],
        false,
      ]);
    }
  });

  const restorable = {
    'a form, but not its password': [
      '<smart-form name="x"><p contenteditable data-name="r"></p><input type="password" name="p"></smart-form>',
      ($) => (($('p').textContent = 'typed'), edit($('[type=password]'), 'secret')),
      { r: 'typed', p: '' },
    ],
    'a control': [
      '<smart-number name="x"></smart-number>',
      ($) => ($('[name=x]').value = '12.5'),
      '12.5',
    ],
    'added rows': [
      '<smart-repeat name="x"><template><input name="[]"></template><button data-repeat="add">+</button></smart-repeat>',
      ($) => ($('button').click(), edit($('smart-repeat input'), 'row')),
      ['row'],
    ],
  };
  for (const [what, [markup, act, value]] of Object.entries(restorable)) {
    it(`going back restores ${what}`, async () => {
      // Browsers know a form again by the names of its first two fields.
      const page = {
        headers: { 'cache-control': 'no-cache' },
        text: `<!doctype html><script type="module" src="/src/index.ts"></script><form><input name="i"><input name="j">${markup}</form>`,
      };
      const server = await endpoint(page, { text: 'away' }, page);
      const { frame, load, $ } = await openFrame(server.url);
      await settled();
      await act($);
      await load(() => (frame.contentWindow.location.href = `${server.url}/away`));
      await sleep(100);
      await load(() => frame.contentWindow.history.back());
      await sleep(300);
      expect(JSON.stringify($('[name=x]').value)).to.equal(JSON.stringify(value));
    });
  }
});
