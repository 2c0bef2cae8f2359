// Makes the manual's table from the contract's results.
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';

const WIDGETS = '`widgets`';
const NAMED = `${WIDGETS}; \`data-name\``;

/** Each library's package, and what a page needs for it beyond the form. */
const LIBRARIES = {
  Alpine: ['alpinejs', WIDGETS],
  Carbon: ['@carbon/web-components'],
  Choices: ['choices.js', WIDGETS],
  CodeMirror: ['codemirror', NAMED],
  flatpickr: ['flatpickr', WIDGETS],
  'Fluent 2': ['@fluentui/web-components'],
  'Fluent 3': ['fluent-3'],
  htmx: ['htmx.org'],
  IMask: ['imask', '[an adapter](#masks), for loads'],
  'intl-tel-input': ['intl-tel-input', WIDGETS],
  Ionic: ['@ionic/core'],
  Lion: ['@lion/ui', WIDGETS],
  Maskito: ['@maskito/core'],
  noUiSlider: ['nouislider', `${NAMED}, or an input next to it`],
  Quill: ['quill', NAMED],
  'Select2 4.0': ['select2', WIDGETS],
  'Select2 4.1': ['select2-4.1', WIDGETS],
  'Slim Select': ['slim-select', WIDGETS],
  Spectrum: ['@spectrum-web-components/textfield'],
  Svelte: ['svelte', '`defaultValue`, for a reset'],
  Tagify: ['@yaireo/tagify', WIDGETS],
  Tiptap: ['@tiptap/core', NAMED],
  'Tom Select': ['tom-select', WIDGETS],
  Trix: ['trix', WIDGETS],
  Turbo: ['@hotwired/turbo', WIDGETS],
  UI5: ['@ui5/webcomponents'],
  Vaadin: ['@vaadin/text-field'],
};

const versionOf = (name) =>
  JSON.parse(readFileSync(`compat/node_modules/${name}/package.json`, 'utf8')).version;

/** `results` are those of the library's subjects, each titled [library, subject, clause]. */
function rowOf(library, results) {
  const [name, needs = ''] = LIBRARIES[library];
  const subjects = new Set(results.map(({ titles }) => titles[1]));
  const limits = new Map();
  for (const { titles } of results) {
    const [clause, why] = titles[2].split(' fails: ');
    const key = `${titles[1]}\n${why}`;
    if (why) limits.set(key, [...(limits.get(key) ?? []), clause]);
  }
  const shortfalls = [...limits].map(([key, clauses]) => {
    const [subject, why] = key.split('\n');
    return `Not ${clauses.join(' or ')} for ${subject}: ${why}`;
  });
  const met = results.length - [...limits.values()].flat().length;
  return [
    `${library.replace(/ [\d.]+$/, '')} ${versionOf(name)}`,
    [...subjects].join(', '),
    needs,
    [`${met} of ${results.length}`, ...shortfalls].join('. '),
  ];
}

/** The page, with its first table made anew. */
export async function withTable(page, results) {
  const clauses = results.filter(({ titles }) => titles.length === 3);
  const libraries = [...new Set(clauses.map(({ titles }) => titles[0]))];
  const rows = libraries
    .sort((a, b) => a.localeCompare(b, 'en'))
    .map((library) =>
      rowOf(
        library,
        clauses.filter(({ titles }) => titles[0] === library),
      ),
    );
  const table = [['Library', 'Tried with', 'Needs', 'Checks met'], Array(4).fill('-'), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |\n`)
    .join('');
  const options = { ...(await resolveConfig('docs/widgets.md')), parser: 'markdown' };
  return format(
    page.replace(/^(\|.*\n)+/m, () => table),
    options,
  );
}
