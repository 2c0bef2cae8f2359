import SlimSelect from 'slim-select';
import css from 'slim-select/styles';
import { press } from '../../test/support/input.js';
import { contract } from '../support/contract.js';
import { addStyles, clickOn, textsOf } from '../support/page.js';
import { fetchNumbers, searchesRemotely, takesAnyText } from '../support/searching.js';
import { oneFruit, options, someFruit } from '../support/subjects.js';

addStyles(css);

const stops = [];
afterEach(() => stops.splice(0).forEach((stop) => stop()));

const common = {
  start(box) {
    const widget = new SlimSelect({ select: box.firstElementChild });
    return () => widget.destroy();
  },
  shows: (box) => textsOf(box, '.ss-single,.ss-value-text'),
  async edit(box) {
    await clickOn(box, '.ss-arrow');
    await clickOn(
      document.getElementById(box.querySelector('.ss-main').getAttribute('aria-controls')),
      '.ss-option',
      'Banana',
    );
    await press('Escape');
  },
  // Its list slides, and its tags fade.
  lag: 300,
};

contract(
  'Slim Select',
  {
    select: {
      ...common,
      ...oneFruit(''),
      markup: (a) =>
        `<select name="f" ${a}><option data-placeholder="true" value=""></option>${options()}</select>`,
    },
    multiple: {
      ...common,
      ...someFruit,
      markup: (a) => `<select name="f" multiple ${a}>${options()}</select>`,
    },
  },
  () => {
    searchesRemotely({
      start(select) {
        const widget = new SlimSelect({ select, events: { search: fetchNumbers } });
        stops.push(() => widget.destroy());
      },
      shows: common.shows,
      opener: '.ss-arrow',
      option: '.ss-option',
      blank: '<option data-placeholder="true" value=""></option>',
    });

    takesAnyText({
      start(select) {
        const widget = new SlimSelect({ select, events: { addable: (text) => text } });
        stops.push(() => widget.destroy());
      },
      shows: common.shows,
      opener: '.ss-arrow',
    });
  },
);
