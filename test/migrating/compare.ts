import { expect } from '@open-wc/testing';
import { populate, serialize } from '../../src/core.js';
import '../../src/number/define.js';
import { fc } from '../support/fast-check.bundle.js';
import { codeBlocks } from '../support/markdown.js';
import { place } from '../support/page.js';
import { pieces } from './markup.js';

const RUNS = { seed: 20261222, numRuns: 600 };
const PAGE = '/docs/migrating.md';
const manual = await (await fetch(PAGE)).text();

export const THROWS = Symbol('throws');

export const formOf = (markup) => place(`<form>${markup}</form>`).$('form');

export const input = (name, value = 'x', rest = '') =>
  `<input name="${name}" value="${value}" ${rest}>`;

export const keysOf = (name) => name.replaceAll(']', '').split('[');

export const somePair = (items, test) =>
  items.some((a, i) => items.some((b, j) => i !== j && test(a, b, i < j)));

/** Whether a hidden input speaks for the checkbox right after it. */
export const backs = (a, b) =>
  a.type === 'hidden' && b.type === 'checkbox' && a.nextSibling === b && a.name === b.name;

export const isChoice = ({ type }) => /checkbox|radio|multiple/.test(type);

/** Whether one path ends where another goes on, or appends where another has a key. */
export const clashes = (paths) =>
  somePair(paths, (a, b) => {
    const fork = a.findIndex((key, i) => key !== b[i]);
    return fork < 0 ? a.length < b.length : fork > 0 && a[fork] === '';
  });

/** A library's section of the manual: its recipe, run as printed, and its kinds of difference. */
export async function sectionOf(heading) {
  const section = manual.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const [example, recipe] = codeBlocks(section);
  const index = codeBlocks(manual).findIndex(({ code }) => code === recipe.code);
  const { root } = place(example.code);
  const { options } = await import(`${PAGE}.${index}.js`);
  root.remove();
  const rows = section.match(/^\| Difference.*\n.*\n((?:\|.*\n)+)/m)[1];
  return { section, options, listed: rows.match(/(?<=^\| ).*?(?=: `| +\|)/gm) };
}

/**
 * Checks a property on generated forms. A piece of markup that would bring in a listed difference
 * is passed over, so that no run is wasted. So is one that matches `ours`, the selector of our
 * attributes that the library doesn't know.
 */
export function forAllForms({ fieldsOf, ours, differences }, check, runs = {}) {
  const kinds = Object.values(differences).filter(({ applies }) => applies);
  let fields = 0;
  const property = fc.property(pieces, (parts) => {
    const form = formOf('');
    const isPlain = (markup) => {
      form.innerHTML = markup;
      const found = fieldsOf(form);
      return !form.querySelector(ours) && !kinds.some(({ applies }) => applies(found));
    };
    const markup = parts.reduce((kept, part) => (isPlain(kept + part) ? kept + part : kept), '');
    try {
      if (!isPlain(markup)) return;
      fields += fieldsOf(form).length;
      check(form, markup);
    } finally {
      form.parentNode.remove();
    }
  });
  fc.assert(property, { ...RUNS, includeErrorInReport: true, ...runs });
  // A difference that applied too widely would leave nothing to compare.
  expect(fields).to.be.above(RUNS.numRuns * 1.5);
}

/** The tests that every library gets. */
export function compare(library) {
  const { options, listed, theirs, fieldsOf, differences } = library;

  const agrees = (options) => (form) => {
    // A view is often read before it joins the page.
    for (const root of [form, form.cloneNode(true)]) {
      expect(serialize(root, options)).to.eql(theirs(root));
    }
  };

  it('gives the same value outside the listed differences', () =>
    forAllForms(library, agrees(options)));

  for (const option of Object.keys(options)) {
    it(`gives another value without ${option}`, () => {
      const rest = Object.fromEntries(Object.entries(options).filter(([key]) => key !== option));
      const runs = { endOnFailure: true, includeErrorInReport: false };
      expect(() => forAllForms(library, agrees(rest), runs))
        .to.throw()
        .with.nested.property('cause.name', 'AssertionError');
    });
  }

  it('reads custom elements and our attributes', () => {
    const form = formOf(`${input('d', 1, 'data-value-type="boolean"')}
      <smart-number name="n" value="1"></smart-number>${input('b', 1, 'data-form-ignore')}`);
    expect(serialize(form, options)).to.eql({ n: 1, d: true });
    expect(theirs(form)).to.include({ b: '1' }).and.not.have.any.keys('n');
  });

  it('reads a field that joins by its form attribute', () => {
    const form = place(`<form id="f">${input('a')}</form>${input('c', 1, 'form="f"')}`).$('form');
    expect(serialize(form, options)).to.eql({ a: 'x', c: '1' });
    expect(theirs(form)).to.eql({ a: 'x', ...(!library.staysInside && { c: '1' }) });
  });

  it('skips unsafe names', () => {
    const form = formOf(input('__proto__[leak]') + input('a[__proto__][leak]') + input('b'));
    expect(serialize(form, options)).to.eql({ b: 'x' });
    expect({}).not.to.have.property('leak');
  });

  it('has the differences that the manual lists', () =>
    expect(listed).to.eql(Object.keys(differences)));

  for (const [title, { applies, examples }] of Object.entries(differences)) {
    it(`differs: ${title}`, () => {
      for (const [markup, there, here, extra] of examples) {
        const form = formOf(markup);
        if (there === THROWS) expect(() => theirs(form)).to.throw();
        else expect(theirs(form, extra), markup).to.eql(there);
        expect(serialize(form, { ...options, ...extra }), markup).to.eql(here);
        if (applies) expect(applies(fieldsOf(form)), markup).to.equal(true);
        form.remove();
      }
    });
  }
}

/** For a recipe that hides fields while it reads. */
export function fillsWithoutAdapters({ options, theirs }) {
  it("fills a form with the library's value, once the adapters are left out", () => {
    const markup = (text, state) =>
      input('a.b', text) +
      input('rows[0][n]', text, 'type="number"') +
      input('flag', 'on', `type="checkbox" ${state}`) +
      input('tags[]', 'p', `type="checkbox" ${state}`) +
      input('tags[]', 'q', 'type="checkbox"') +
      input('size', 's', `type="radio" ${state}`);
    const value = theirs(formOf(markup('1.5', 'checked')));
    const form = formOf(markup('', ''));
    populate(form, value, { ...options, adapters: [] });
    expect(theirs(form)).to.eql(value);
  });

  it('reads more, once the adapters are left out', () => {
    const form = formOf(
      input('a', 1, 'type="number"') +
        input('b', 'on', 'type="checkbox"') +
        input('c', 'x', 'disabled'),
    );
    expect(serialize(form, options)).to.eql({ a: '1' });
    expect(serialize(form, { ...options, adapters: [] })).to.eql({
      a: 1,
      b: false,
      ...(options.includeDisabled && { c: 'x' }),
    });
  });
}

/** The recipe, as the manual changes it to read disabled fields. */
export const withDisabled = (options) => ({
  ...options,
  adapters: options.adapters.map((adapter) => ({
    ...adapter,
    selector: adapter.selector.replace('[disabled],', ''),
  })),
});
