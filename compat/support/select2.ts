import { expect } from '@open-wc/testing';
import { mountForm } from '../../test/support/page.js';
import { clickOn, deepAll, eventually } from './page.js';
import { fetchNumbers, searchesRemotely, takesAnyText } from './searching.js';
import { oneFruit, options, someFruit } from './subjects.js';

const shows = (box) =>
  deepAll(box, '.select2-selection--single .select2-selection__rendered,.select2-selection__choice')
    .map((item) => item.textContent.replace('×', ''))
    .join();

export function select2Subjects(jQuery) {
  const common = {
    start(box) {
      const select = jQuery(box.firstElementChild).select2({ width: '100%' });
      return () => select.data('select2') && select.select2('destroy');
    },
    shows,
    async edit(box) {
      await clickOn(box, '.select2-selection');
      await clickOn(document.body, '.select2-results__option', 'Banana');
    },
  };
  return {
    select: {
      ...common,
      ...oneFruit(null),
      markup: (a) => `<select name="f" ${a}>${options()}</select>`,
    },
    multiple: {
      ...common,
      ...someFruit,
      markup: (a) => `<select name="f" multiple ${a}>${options()}</select>`,
    },
  };
}

export const select2Tests = (jQuery) => () => {
  const started = [];
  const start = (select, settings) =>
    started.push(jQuery(select).select2({ width: '100%', ...settings }));
  afterEach(() => started.splice(0).forEach((select) => select.select2('destroy')));

  searchesRemotely({
    start: (select) =>
      start(select, {
        ajax: { transport: (_, done) => fetchNumbers().then((results) => done({ results })) },
      }),
    shows,
    opener: '.select2-selection',
    option: '.select2-results__option',
  });

  takesAnyText({
    start: (select) => start(select, { tags: true }),
    shows,
    opener: '.select2-search__field',
  });

  it('counts a tag once when the page adds its option', async () => {
    const { form, root, $ } = await mountForm('<select name="f" multiple></select>');
    start($('select'), { tags: true });
    form.value = { f: ['8'] };
    jQuery($('select'))
      .append(new Option('Eight', '8', true, true))
      .trigger('change');
    expect([form.value, form.dirty]).to.eql([{ f: ['8'] }, false]);
    await eventually(() => expect(shows(root)).to.equal('Eight'));
  });
};
