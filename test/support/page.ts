import { expect } from '@open-wc/testing';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits until a form has had its chance to announce. */
export async function settled() {
  await new Promise(requestAnimationFrame);
  await sleep(0);
}

export async function until(condition, what = `${condition}`) {
  const deadline = Date.now() + 15_000;
  while (!(await condition())) {
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await sleep(15);
  }
}

/** Collects the events of a type that reach a target. */
export function listen(target, type) {
  const events = [];
  target.addEventListener(type, (event) => events.push(event));
  return events;
}

const mounted = [];
afterEach(() => {
  for (const element of mounted.splice(0)) element.remove();
});

/** Puts markup on the page until the test ends, without waiting. */
export function place(markup) {
  const root = document.body.appendChild(document.createElement('div'));
  mounted.push(root);
  const problems = [];
  root.addEventListener('problem', (event) => problems.push(event.detail));
  const events = listen(root, 'serialized');
  root.innerHTML = markup;
  const $ = (selector) => root.querySelector(selector);
  const $$ = (selector) => [...root.querySelectorAll(selector)];
  return {
    root,
    problems,
    events,
    $,
    $$,
    form: $('smart-form'),
    codes: () => problems.map(({ code }) => code),
  };
}

export async function mount(markup) {
  const page = place(markup);
  await page.form?.updateComplete;
  await settled();
  return page;
}

export const mountForm = (fields, attributes = '') =>
  mount(`<smart-form ${attributes}>${fields}</smart-form>`);

/** Opens a URL in a frame, for tests that need a page to load, submit or close. */
export async function openFrame(url) {
  const frame = place('<iframe width="800" height="500"></iframe>').$('iframe');
  const load = (navigate) =>
    new Promise((resolve) => {
      frame.addEventListener('load', resolve, { once: true });
      navigate();
    });
  await load(() => (frame.src = url));
  return { frame, load, $: (selector) => frame.contentDocument.querySelector(selector) };
}

export async function expectAccessible(element) {
  const { axe } = await import('./axe.bundle.js');
  const { violations } = await axe.run(element, { rules: { region: { enabled: false } } });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).to.eql([]);
}
