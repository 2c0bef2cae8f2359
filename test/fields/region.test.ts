import { expect } from '@open-wc/testing';
import '../../src/html.js';
import '../../src/index.js';
import { click, compose, engine, paste, press, type } from '../support/input.js';
import { mountForm, sleep } from '../support/page.js';

for (const style of ['normal', 'pre-wrap']) {
  describe(`a region with white-space: ${style}`, () => {
    let form, region;
    beforeEach(async () => {
      ({ form } = await mountForm(
        `<div contenteditable data-name="t" style="min-height:2em;white-space:${style}"></div>`,
      ));
      await click((region = form.firstChild));
    });

    for (const text of [
      'one\ntwo',
      'a\n\n\nb',
      'a  b   c',
      'end ',
      ' start',
      'a \nb',
      'line\n',
      '\nx',
    ]) {
      it(`reads ${JSON.stringify(text)} as typed, and while hidden`, async () => {
        for (const [i, line] of text.split('\n').entries()) {
          if (i) await press('Enter');
          await type(line);
        }
        expect(form.value.t).to.equal(text);
        form.hidden = true;
        expect(form.value.t).to.equal(text);
      });
    }

    it('is empty after select-all and delete', async () => {
      await press('a', 'Enter', 'b', 'Control+a', 'Backspace');
      expect(form.value.t).to.equal('');
    });

    it('reads Shift+Enter as a line break', async () => {
      await press('a', 'Shift+Enter', 'b');
      expect(form.value.t).to.equal('a\nb');
    });

    it('reads pasted rich text as text', async () => {
      await paste('one two\nthree', '<p>one <b>two</b></p><ul><li>three</li></ul>');
      expect(form.value.t).to.equal('one two\nthree');
    });

    it('shows populated line breaks, and takes more typing', async () => {
      form.value = { t: 'a' };
      const oneLine = region.scrollHeight;
      form.value = { t: 'a\r\n\n\n  b' };
      expect(region.scrollHeight).to.be.above(oneLine * 1.9);
      getSelection().selectAllChildren(region);
      getSelection().collapseToEnd();
      await press(' ', ' ', 'c', 'Enter', 'd');
      expect(form.value.t).to.equal('a\n\n\n  b  c\nd');
    });

    it("takes a composition (only Chromium's driver has IME input)", async function () {
      if (engine !== 'chromium') this.skip();
      await compose(['に', 'にほ'], '日本');
      expect(form.value.t).to.equal('日本');
    });
  });
}

describe('the html type', () => {
  const markup =
    '<div contenteditable data-name="t" data-value-type="html"></div><textarea name="u:html"></textarea>';
  const hostile =
    '<b onclick="x()">a</b><img src="data:," onerror="document.title=\'ran\'"><script>1</script><input name="x">';
  const clean = '<b>a</b><img src="data:,">';

  it('sanitizes what is populated', async () => {
    const { form, problems } = await mountForm(markup);
    form.value = { t: hostile, u: hostile };
    await sleep(100);
    expect([form.firstChild.innerHTML, form.value, problems]).to.eql([
      clean,
      { t: clean, u: clean },
      [],
    ]);
    expect(document.title).to.not.equal('ran');
  });

  it('sanitizes what is read, and reads an emptied region as blank', async () => {
    const { form } = await mountForm(markup);
    form.firstChild.innerHTML = '<a href="javascript:x()">a</a>';
    expect(form.value.t).to.equal('<a>a</a>');
    form.firstChild.innerHTML = '<div><br></div>';
    expect(form.value.t).to.equal('');
  });
});
