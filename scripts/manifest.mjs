// Writes custom-elements.json and docs/api.md from the source's JSDoc. `--check` only compares.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';

const ELEMENTS = ['form', 'number', 'repeat', 'choice', 'when', 'autosave'];
const files = [
  'control/associated.ts',
  'control/form-control.ts',
  'number/attributes.ts',
  ...readdirSync('src')
    .map((folder) => `${folder}/feature.ts`)
    .filter((file) => file !== 'form/feature.ts' && existsSync(`src/${file}`)),
  ...ELEMENTS.map((name) => `${name}/smart-${name}.ts`),
].map((file) => `src/${file}`);

const manifest = create({
  modules: files.map((file) =>
    ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.ES2022, true),
  ),
  plugins: litPlugin(),
});

// A feature's class lists what it adds to the form.
const isFeature = ({ path }) => path.endsWith('/feature.ts');
const form = manifest.modules
  .find(({ path }) => path.endsWith('/smart-form.ts'))
  .declarations.find(({ tagName }) => tagName);
for (const feature of manifest.modules.filter(isFeature).flatMap((module) => module.declarations)) {
  for (const kind of ['members', 'attributes', 'events', 'cssStates'])
    form[kind].push(...(feature[kind] ?? []));
}
form.superclass = { name: 'LitElement', package: 'lit' };
manifest.modules = manifest.modules.filter((module) => !isFeature(module));

const isPublic = ({ name, privacy, static: isStatic }) =>
  !isStatic && (privacy ?? 'public') === 'public' && !/^#|^\[|Callback$|^requestUpdate$/.test(name);

const classes = manifest.modules
  .flatMap((module) => module.declarations)
  .filter(({ kind }) => kind === 'class');
for (const item of classes) {
  item.members = item.members?.filter(isPublic);
  // The analyzer also takes each `new Event(type)` for an event, by the variable's name.
  item.events = item.events?.filter(({ description }) => description);
}

const cell = (text = '') => text.replaceAll('|', '\\|').replace(/\s+/g, ' ');
const code = (text) => (text ? `\`${cell(text)}\`` : '');

/** The base classes have sections of their own, but each control says what its value is. */
const isInherited = ({ name, inheritedFrom }) =>
  name !== 'value' && /Associated|FormControl/.test(inheritedFrom?.name ?? '');

function table(headings, items = [], cells) {
  const rows = items.filter((item) => !isInherited(item)).map(cells);
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (row) => `| ${row.join(' | ')} |`,
  );
  return rows.length ? `${lines.join('\n')}\n\n` : '';
}

function section({
  name,
  tagName,
  description,
  members,
  attributes = [],
  events,
  slots,
  cssParts,
  cssStates,
}) {
  const fields = members.filter(({ kind }) => kind === 'field');
  const attributeOf = (field) =>
    attributes.find((item) => (item.fieldName ?? item.name) === field.name);
  const bare = attributes.filter((item) => !fields.some((field) => item.fieldName === field.name));
  const described = (item) => [code(item.name) || 'default', cell(item.description)];
  const signature = (method) =>
    `${method.name}(${(method.parameters ?? []).map((p) => (p.name.startsWith('{') ? 'options' : p.name)).join(', ')})`;
  return [
    `## ${tagName ? `\`<${tagName}>\`` : name === 'AssociatedElement' ? 'Every form-associated element' : code(name)}\n\n${description}\n\n`,
    table(['Property', 'Attribute', 'Type', ''], fields, (field) => [
      code(field.name),
      code(attributeOf(field)?.fieldName && attributeOf(field).name),
      code(field.type?.text),
      cell(field.description),
    ]),
    table(['Attribute only', ''], bare, described),
    table(
      ['Method', ''],
      members.filter(({ kind }) => kind === 'method'),
      (method) => [code(signature(method)), cell(method.description)],
    ),
    table(['Event', ''], events, described),
    table(['Slot', ''], slots, described),
    table(['Part', ''], cssParts, described),
    table(['State', ''], cssStates, described),
  ].join('');
}

const INTRO = `# API

\`npm run manifest\` writes this page from the source.

| Entry | Gives |
| --- | --- |
| \`smart-form\` | Registers every element, and exports all of \`elements\`, \`core\` and \`control\` |
| \`smart-form/form\`, \`/number\`, \`/repeat\`, \`/choice\`, \`/when\`, \`/autosave\` | Registers that element, and exports its class |
| \`smart-form/lite\` | Registers \`<smart-form>\` [without validation messages and sending](native-forms.md#the-lite-entry), and exports its class |
| \`smart-form/totals\` | Gives \`lite\` the [totals](totals.md) that the other entries' form has |
| \`smart-form/elements\` | The six classes, unregistered |
| \`smart-form/core\` | With no Lit: \`serialize\`, \`populate\`, \`defaults\`, \`toEntries\`, \`toSearchParams\`, \`toFormData\`, \`fromEntries\`, \`toTable\`, \`fromTable\` |
| \`smart-form/control\` | \`FormControl\` |
| \`smart-form/widgets\` | Adds support for [pickers, editors and Turbo](widgets.md), which the root entry has |
| \`smart-form/html\` | Turns on the \`html\` value type |
| \`smart-form/react\` | JSX types |
| \`smart-form/dist/smart-form.min.js\` | The root entry and Lit, in one file |

`;

const shown = [
  ...classes.filter(({ tagName }) => tagName),
  ...classes.filter(({ name }) => /^(FormControl|Associated)/.test(name)).reverse(),
];
const outputs = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2).replace(/"\/?src\/(.+?)\.[tj]s"/g, '"dist/$1.js"')}\n`,
  'docs/api.md': `${(INTRO + shown.map(section).join('')).trimEnd()}\n`,
};
for (const [file, text] of Object.entries(outputs)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text)
    throw new Error(`${file} is out of date. Run: npm run manifest`);
}
