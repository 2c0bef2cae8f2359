/** The least that the README's example needs. An entry that isn't listed below runs beside it. */
export const LITE = `import 'smart-form/number'; import 'smart-form/lite';`;

/**
 * How a page uses each entry. `script` stands in for the README's import. `fields` go into a second
 * form, whose value is `gives` only if the entry did its work.
 */
export const ENTRIES = {
  '.': { script: `import 'smart-form';` },
  './dist/smart-form.min.js': { script: `import 'smart-form/dist/smart-form.min.js';` },
  './form': { script: `import 'smart-form/number'; import 'smart-form/form';` },
  './lite': { script: LITE },
  './number': { script: LITE },
  './elements': {
    script: `import { SmartForm, SmartNumber } from 'smart-form/elements';
      customElements.define('smart-number', SmartNumber);
      customElements.define('smart-form', SmartForm);`,
  },
  './core': {
    script: `import 'smart-form/number';
      import { populate, serialize } from 'smart-form/core';
      customElements.define('smart-form', class extends HTMLElement {
        get value() { return serialize(this); }
        set value(record) { populate(this, record); }
        connectedCallback() {
          this.oninput = () => this.dispatchEvent(new CustomEvent('serialized', { detail: this.value }));
        }
      });`,
  },
  './control': {
    script: `import { FormControl } from 'smart-form/control'; ${LITE}
      customElements.define('my-control', class extends FormControl {});`,
    fields: '<my-control name="a" value="[1]"></my-control>',
    gives: { a: [1] },
  },
  './repeat': {
    fields: `<smart-repeat name="a" min="2"><template><input name="[]" value="x"></template></smart-repeat>`,
    gives: { a: ['x', 'x'] },
  },
  './choice': {
    fields: '<smart-choice name="a"><option>x</option></smart-choice>',
    gives: { a: 'x' },
  },
  './when': {
    fields: '<input name="a"><smart-when name="a" is="x"><input name="b"></smart-when>',
    gives: { a: '' },
  },
  './totals': {
    fields: '<input name="a" value="2"><smart-number name="b" product="a a"></smart-number>',
    gives: { a: '2', b: 4 },
  },
  './html': {
    fields: '<p contenteditable data-name="a:html"><b id="x">x</b></p>',
    gives: { a: '<b>x</b>' },
  },
  './autosave': {
    script: `import 'smart-form/number'; import 'smart-form/form'; import 'smart-form/autosave';
      document.querySelector('smart-autosave').discardDraft();`,
    fields: '<smart-autosave draft="d"></smart-autosave>',
  },
  // With a stand-in for a flatpickr that has started.
  './widgets': {
    script: `import 'smart-form/widgets'; ${LITE}
      const input = Object.assign(document.createElement('input'), { name: 'a', className: 'flatpickr-input' });
      input._flatpickr = { input, setDate: (date) => (input.value = input.picked = date) };
      document.querySelector('#more').append(input);
      document.querySelector('#more').value = { a: 'today' };
      if (!input.picked) throw new Error('The picker was not told.');`,
    gives: { a: 'today' },
  },
  './custom-elements.json': {
    script: `import 'smart-form';
      import manifest from 'smart-form/custom-elements.json';
      const tags = manifest.modules.flatMap((module) => module.declarations).flatMap((item) => item.tagName ?? []);
      if (!tags.length || !tags.every((tag) => customElements.get(tag))) throw new Error('Listed: ' + tags);`,
  },
  './package.json': {
    script: `import { name } from 'smart-form/package.json'; ${LITE}
      document.querySelector('[name=a]').value = name;`,
    fields: '<input name="a">',
    gives: { a: 'smart-form' },
  },
};
